//! The `boxicity` command. `docs/command.md` is its manual.

mod answer;
mod arguments;
mod input;
mod output;
mod terminal;

use answer::Answer;
use arguments::Arguments;
use boxicity::Options;
use clap::Parser;
use input::{Problem, Reader, printable};
use output::Printer;
use std::fs::File;
use std::io::{self, Read, Write};
use std::process::ExitCode;
use terminal::Terminal;

const NOT_CIRCULAR_ARC: u8 = 1;
const BAD_INPUT: u8 = 2;

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("{0}")]
    Input(Problem),
    #[error("cannot write the output: {0}")]
    Output(#[from] io::Error),
    #[error("interrupted")]
    Interrupted,
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Failure {
        Failure::Input(problem)
    }
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let name = if arguments.reads_standard_input() {
        "standard input".into()
    } else {
        printable(&arguments.file.to_string_lossy(), 4096)
    };
    let outcome = run(&arguments, &name, &Terminal::new());
    ExitCode::from(match outcome {
        Ok(true) => 0,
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

/// Whether every graph got an answer.
fn run(arguments: &Arguments, name: &str, terminal: &Terminal) -> Result<bool, Failure> {
    arguments.check()?;
    let source: Box<dyn Read> = match arguments.reads_standard_input() {
        true => Box::new(io::stdin()),
        false => Box::new(File::open(&arguments.file).map_err(Problem::from)?),
    };
    let file_name = arguments.file.file_name().unwrap_or_default().to_string_lossy();
    let mut reader = Reader::new(source, &file_name, &arguments.settings)?;
    let mut printer = Printer::new(arguments, name);
    while let Some(input) = reader.next_input()? {
        if let Some((flag, _)) = arguments.single_outputs().next()
            && reader.next_input()?.is_some()
        {
            let remedy = format!("Pass one line: sed -n 5p FILE | boxicity - {flag} OUTPUT");
            return Err(
                Problem::new(format!("there are several graphs, and {flag} takes one"), remedy).into()
            );
        }
        let (report, announce) =
            (|progress| terminal.report(input.line, progress), |bounds| terminal.announce(bounds));
        let answer =
            Answer::find(&input, arguments, Options::default().progress(&report).on_bounds(&announce))?;
        terminal.make_way();
        printer.print(&input, &answer, &reader)?;
        let was_cut_short = terminal.end_search();
        if was_cut_short {
            reader.remarks.note("Ctrl-C ended the search, with the best answer so far");
        }
        if was_cut_short && input.line.is_some() {
            printer.finish(&reader.remarks)?;
            return Err(Failure::Interrupted);
        } else if reader.may_block() {
            printer.flush()?;
        }
    }
    terminal.clear();
    Ok(printer.finish(&reader.remarks)?)
}
