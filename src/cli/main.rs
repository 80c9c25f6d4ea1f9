//! The `boxicity` command. `docs/command.md` is its manual.
#![allow(clippy::incompatible_msrv, reason = "only the library must build on an older Rust")]

mod answer;
mod arguments;
mod batch;
mod check;
mod failure;
mod files;
mod kinds;
mod output;
#[cfg(target_os = "linux")]
mod pages;
#[path = "../read/mod.rs"]
mod read;
mod save;
mod signals;
mod terminal;

use answer::Answer;
use arguments::Arguments;
use boxicity::Options;
use clap::Parser;
use failure::{Failure, Status};
use output::Printer;
use read::{Input, Problem, Reader, Remarks, TraitTables};
use std::io::ErrorKind;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::process::ExitCode;
use terminal::Terminal;

fn main() -> ExitCode {
    #[cfg(target_os = "linux")]
    pages::keep_freed_blocks();
    let mut arguments = Arguments::parse_from(wild::args_os());
    arguments.settings.skips_labels = !arguments.needs_boxes();
    arguments.settings.keeps_lines = arguments.pick;
    signals::listen();
    let mut traits = TraitTables::default();
    for path in &arguments.traits {
        if let Err(problem) = traits.add(files::open(path), files::name(path), &arguments.settings) {
            terminal::say(&files::name(path), problem);
            return ExitCode::from(Status::BadInput.number());
        }
    }
    traits.take_flags(&mut arguments.settings);
    let run = Run {
        arguments: &arguments,
        traits,
        terminal: Terminal::new(arguments.fit.is_some()),
        threads: batch::thread_count(arguments.threads),
    };
    let status = catch_unwind(AssertUnwindSafe(|| run.all_files())).unwrap_or(Status::Failed);
    drop(run);
    signals::end_if_terminated();
    if status == Status::Interrupted {
        signals::end_as_interrupted();
    }
    ExitCode::from(status.number())
}

struct Run<'a> {
    arguments: &'a Arguments,
    traits: TraitTables,
    terminal: Terminal,
    threads: usize,
}

impl Run<'_> {
    /// A file that is refused does not keep the others from being solved.
    fn all_files(&self) -> Status {
        let arguments = self.arguments;
        let mut printer = Printer::new(self.arguments);
        let mut worst = Status::Done;
        if let Err(problem) = arguments.check() {
            terminal::say(&files::name(&arguments.files[0]), problem);
            return Status::BadInput;
        }
        let paths = if arguments.merge { &arguments.files[..1] } else { &arguments.files };
        for (at, path) in paths.iter().enumerate() {
            let name = if arguments.merge { "the merged answer".into() } else { files::name(path) };
            if paths.len() > 1 {
                self.terminal.file.replace(format!("file {} of {}: ", at + 1, paths.len()));
            }
            let outcome = printer.begin(&name).map_err(Failure::from).and_then(|()| match () {
                () if arguments.check => check::run(path, arguments, &self.terminal),
                () if arguments.merge => self.merged(&mut printer),
                () => self.one_file(path, &mut printer),
            });
            worst = worst.max(match outcome {
                Ok(status) => status,
                // The reader has all that it wanted.
                Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => return worst,
                Err(Failure::Interrupted) => return Status::Interrupted,
                Err(failure) => {
                    let _ = printer.refusal(&failure);
                    let culprit =
                        if let Failure::Input(problem) = &failure { problem.file.as_ref() } else { None };
                    terminal::say(culprit.unwrap_or(&name), &failure);
                    failure.status()
                }
            });
            if at + 1 < paths.len() && signals::end_search().is_some() {
                return Status::Interrupted;
            }
        }
        worst
    }

    fn merged(&self, printer: &mut Printer) -> Result<Status, Failure> {
        let load = |path: &std::path::PathBuf| {
            check::load(path, &self.terminal).map_err(|error| Problem::from(error).within(files::name(path)))
        };
        let answers = self.arguments.files.iter().map(load).collect::<Result<Vec<_>, _>>()?;
        let merged = boxicity::Answer::merge(&answers.iter().collect::<Vec<_>>())?;
        let input = Input::saved(merged, "saved answers, whose bounds were checked")?;
        self.one_input(&input).and_then(|answer| printer.print(&input, answer))?;
        printer.finish(&Remarks::default())
    }

    fn one_file(&self, path: &Path, printer: &mut Printer) -> Result<Status, Failure> {
        let arguments = self.arguments;
        let file_name = path.file_name().unwrap_or_default().to_string_lossy();
        let mut reader = Reader::new(files::open(path)?, &file_name, &arguments.settings)?;
        if arguments.verbose {
            terminal::log(None, format_args!("the file is open"));
        }
        let mut cut_short_by = None;
        loop {
            let (mut inputs, rest) = next_inputs(&mut reader, arguments, self.threads);
            for input in &mut inputs {
                self.traits.attach(
                    input,
                    arguments.fit,
                    arguments.compare.is_some(),
                    &arguments.settings,
                    &mut reader.remarks,
                )?;
            }
            let mut print = |input: &Input, answer: Answer| {
                self.terminal.make_way();
                printer.print(input, answer)?;
                cut_short_by = signals::end_search();
                if cut_short_by.is_some() && input.line.is_some() {
                    Err(Failure::Interrupted)
                } else {
                    Ok(())
                }
            };
            let printed = match &inputs[..] {
                [input] if arguments.edges => printer.list(input),
                [input] if arguments.compare.is_some() => {
                    let report = |progress| self.terminal.report(None, progress);
                    printer.compare(input, Options::default().progress(&report).threads(self.threads))
                }
                [input] => self.one_input(input).and_then(|answer| print(input, answer)),
                _ => {
                    let on_wait = |input: &Input| self.terminal.show(input.line, || "searching…".into());
                    batch::run(
                        &inputs,
                        self.threads,
                        |input, options| Answer::find(input, arguments, options, &|_| ()),
                        on_wait,
                        print,
                    )
                }
            };
            if let Some(signal) = cut_short_by {
                reader.remarks.note(format!("{signal} ended the search, with the best answer so far"));
                if printed.is_err() {
                    printer.finish(&reader.remarks)?;
                    return Err(Failure::Interrupted);
                }
            }
            printed?;
            if !rest? {
                terminal::clear_line();
                return printer.finish(&reader.remarks);
            } else if reader.may_block() {
                printer.flush()?;
            }
        }
    }

    fn one_input<'a>(&self, input: &'a Input) -> Result<Answer<'a>, Failure> {
        let report = |progress| self.terminal.report(input.line, progress);
        let options = Options::default().progress(&report).threads(self.threads);
        Answer::find(input, self.arguments, options, &|bounds| self.terminal.announce(bounds))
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
        .map(|(kind, _)| (kind.flag(), " OUTPUT"))
        .or(arguments.edges.then_some(("--edges", "")))
        .or(arguments.compare.map(|_| ("--compare", " K")));
    let mut inputs = Vec::new();
    let mut size = 0;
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
            && (threads == 1 || !arguments.may_search() || size >= batch::MOST_VERTICES || reader.may_block())
        {
            return (inputs, Ok(true));
        }
    }
}
