//! The `boxicity` command. `docs/command.md` is its manual.

mod answer;
mod arguments;
mod batch;
mod check;
mod failure;
mod output;
#[path = "../read/mod.rs"]
mod read;
mod terminal;

use answer::Answer;
use arguments::Arguments;
use boxicity::{Gain, Options};
use clap::Parser;
use failure::Failure;
use output::Printer;
use read::{Input, Problem, Reader, printable};
use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;
use std::time::Instant;
use terminal::Terminal;

const NOT_CIRCULAR_ARC: u8 = 1;
const BAD_INPUT: u8 = 2;
const WRONG_ANSWER: u8 = 3;

fn main() -> ExitCode {
    let mut arguments = Arguments::parse();
    arguments.settings.skips_labels = !arguments.needs_boxes();
    let name = if arguments.reads_standard_input() {
        "standard input".into()
    } else {
        printable(&arguments.file.to_string_lossy(), 4096)
    };
    let outcome = run(&arguments, &name, &Terminal::new());
    ExitCode::from(match outcome {
        Ok(true) => 0,
        Ok(false) if arguments.check => WRONG_ANSWER,
        Ok(false) => NOT_CIRCULAR_ARC,
        // The reader has all that it wanted.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => 0,
        Err(Failure::Interrupted) => terminal::INTERRUPTED,
        Err(failure) => {
            let _ = writeln!(io::stderr(), "boxicity: {name}: {failure}");
            BAD_INPUT
        }
    })
}

/// Whether every graph got an answer, or the saved answer holds.
fn run(arguments: &Arguments, name: &str, terminal: &Terminal) -> Result<bool, Failure> {
    arguments.check()?;
    let source: Box<dyn Read> = match arguments.reads_standard_input() {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(&arguments.file).map_err(Problem::from)?),
    };
    if arguments.check {
        return check::run(source, name, terminal);
    }
    let (began, file_name) =
        (Instant::now(), arguments.file.file_name().unwrap_or_default().to_string_lossy());
    let mut reader = Reader::new(source, &file_name, &arguments.settings)?;
    if arguments.verbose {
        terminal::log(None, began, format_args!("the file is open"));
    }
    let (mut printer, threads) = (Printer::new(arguments, name), arguments.thread_count());
    let mut was_cut_short = false;
    loop {
        let (inputs, rest) = next_inputs(&mut reader, arguments, threads);
        let mut print = |input: &Input, answer: Answer| {
            terminal.make_way();
            printer.print(input, &answer)?;
            was_cut_short = terminal.end_search();
            if was_cut_short && input.line.is_some() { Err(Failure::Interrupted) } else { Ok(()) }
        };
        let printed = match &inputs[..] {
            [input] if arguments.edges => printer.list(input),
            [input] => {
                let (report, announce) =
                    (|progress| terminal.report(input.line, progress), |bounds| terminal.announce(bounds));
                let options = Options::default().progress(&report).on_bounds(&announce).threads(threads);
                solve(input, arguments, options).and_then(|answer| print(input, answer))
            }
            _ => batch::run(&inputs, threads, |input, options| solve(input, arguments, options), print),
        };
        if was_cut_short {
            reader.remarks.note("Ctrl-C ended the search, with the best answer so far");
            if printed.is_err() {
                printer.finish(&reader.remarks)?;
                return Err(Failure::Interrupted);
            }
        }
        printed?;
        if !rest? {
            terminal.clear();
            return Ok(printer.finish(&reader.remarks)?);
        } else if reader.may_block() {
            printer.flush()?;
        }
    }
}

/// The inputs that can be had without waiting, and whether more may follow.
fn next_inputs(
    reader: &mut Reader,
    arguments: &Arguments,
    threads: usize,
) -> (Vec<Input>, Result<bool, Problem>) {
    let single = arguments
        .single_outputs()
        .next()
        .map(|(flag, _)| (flag, " OUTPUT"))
        .or(arguments.edges.then_some(("--edges", "")));
    let (mut inputs, mut size) = (Vec::new(), 0);
    loop {
        match (reader.next_input(), single) {
            (Ok(Some(_)), Some((flag, value))) if !inputs.is_empty() => {
                let remedy = format!("Pass one line: sed -n 5p FILE | boxicity - {flag}{value}");
                return (
                    Vec::new(),
                    Err(Problem::new(format!("there are several graphs, and {flag} takes one"), remedy)),
                );
            }
            (Ok(Some(input)), _) => {
                size += input.content.vertex_count() + 1;
                inputs.push(input);
            }
            (Err(problem), Some(_)) => return (Vec::new(), Err(problem)),
            (end, _) => return (inputs, end.map(|_| false)),
        }
        if single.is_none()
            && (threads == 1 || !arguments.searches() || size >= batch::MOST_VERTICES || reader.may_block())
        {
            return (inputs, Ok(true));
        }
    }
}

fn solve<'a>(input: &'a Input, arguments: &Arguments, options: Options) -> Result<Answer<'a>, Failure> {
    if let (Some(path), None) = (&arguments.save, &input.saved) {
        arguments.spare_input("--save", path)?;
    }
    if !arguments.verbose {
        return Answer::find(input, arguments, options);
    }
    let began = Instant::now();
    let log = |Gain { technique, bounds, .. }| {
        terminal::log(
            input.line,
            began,
            format_args!("{} to {}, by {technique}", bounds.lower, bounds.upper),
        );
    };
    Answer::find(input, arguments, options.on_gain(&log))
}
