//! The formula behind a lower bound, as DIMACS CNF, and its refutation as LRAT.

use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::read::{Content, Input, Problem, printable};
use crate::{files, signals};
use boxicity::{Error, Evidence, Formula, Options, Variable};
use std::fmt::Display;
use std::io::{self, Write};

/// Writes the files of `--cnf` and `--lrat`, if they are asked for.
pub fn write_files(input: &Input, evidence: &Evidence, arguments: &Arguments) -> Result<(), Failure> {
    let Some(path) = &arguments.cnf else { return Ok(()) };
    let formula = formula(input, evidence)?;
    files::write(path, |out| {
        if !arguments.no_comments {
            write_comments(out, input, evidence, &formula)?;
        }
        write_clauses(out, &formula)
    })?;
    match &arguments.lrat {
        Some(path) => files::write(path, |out| write_lemmas(out, &formula, arguments)),
        None => Ok(()),
    }
}

fn formula(input: &Input, evidence: &Evidence) -> Result<Formula, Failure> {
    let formula = match &input.content {
        Content::Arcs(arcs) => Formula::for_model(evidence, &arcs.model),
        Content::Graph(graph) => Formula::for_graph(evidence, graph),
        Content::Web(web) => Formula::for_web(evidence, web),
        Content::Order(poset) => Formula::for_order(evidence, poset),
    };
    formula.map_err(|error| match error {
        Error::TooLarge { .. } => Problem::new(
            format!("--cnf: {error}"),
            "Evidence this large needs no solver; --save and --check confirm it",
        )
        .into(),
        other => other.into(),
    })
}

/// The numbers, and the 0 that ends them.
fn write_list<T: Display>(out: &mut dyn Write, numbers: &[T], end: &str) -> io::Result<()> {
    numbers.iter().try_for_each(|number| write!(out, "{number} "))?;
    write!(out, "0{end}")
}

/// A solver that is needed gets the effort and the time limit afresh.
fn write_lemmas(out: &mut dyn Write, formula: &Formula, arguments: &Arguments) -> Result<(), Failure> {
    let mut options = Options::default().on_bounds(&signals::search_on).progress(&|_| signals::go_on());
    options = arguments.effort.map_or(options, |effort| options.effort(effort));
    options = arguments.time_limit.map_or(options, |seconds| options.time_limit(seconds));
    let mut write = |number: usize, clause: &[i32], hints: &[usize]| {
        write!(out, "{number} ")?;
        write_list(out, clause, " ")?;
        write_list(out, hints, "\n")
    };
    let mut written = Ok(());
    let refuted = formula.for_each_lemma(&options, |number, clause, hints| {
        if written.is_ok() {
            written = write(number, clause, hints);
        }
    });
    match refuted {
        Err(Error::OutOfEffort) if !signals::is_undisturbed() => Err(Failure::Interrupted),
        Err(error) => Err(error.into()),
        Ok(()) => Ok(written?),
    }
}

fn write_clauses(out: &mut dyn Write, formula: &Formula) -> Result<(), Failure> {
    let mut count = 0u64;
    formula.for_each_clause(|_| count += 1)?;
    let mut written = writeln!(out, "p cnf {} {count}", formula.variable_count());
    formula.for_each_clause(|clause| {
        if written.is_ok() {
            written = write_list(out, clause, "\n");
        }
    })?;
    Ok(written?)
}

fn write_comments(
    out: &mut dyn Write,
    input: &Input,
    evidence: &Evidence,
    formula: &Formula,
) -> io::Result<()> {
    writeln!(
        out,
        "c If this is unsatisfiable, these vertices need at least {} dimensions:",
        evidence.bound()
    )?;
    for &vertex in evidence.vertices() {
        writeln!(out, "c {vertex} {}", printable(&input.labels.get(vertex), 60))?;
    }
    if let images @ 1.. = formula.image_count() {
        writeln!(
            out,
            "c {images} clauses are images of forbidden sets under automorphisms, which a saved answer's check confirms."
        )?;
    }
    (1..).zip(formula.variables()).try_for_each(|(number, variable)| match variable {
        Variable::Part(part) => writeln!(out, "c variable {number}: part {part} is the one that fits"),
        Variable::Before(axis, [a, b]) => {
            writeln!(out, "c variable {number}: in dimension {axis}, {a} lies wholly before {b}")
        }
        Variable::EndsFirst(axis, [a, b]) => {
            writeln!(out, "c variable {number}: in dimension {axis}, {a} ends no later than {b}")
        }
        _ => Ok(()),
    })
}
