//! `--table`: one row of CSV for each graph, web or order.

use super::tables::write_label;
use crate::answer::Answer;
use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::read::Input;
use boxicity::Bounds;
use std::io::{Result, Write};

/// The columns between `line` and `error`. A fit leaves those of an exact answer empty.
fn columns(arguments: &Arguments) -> impl Iterator<Item = &'static str> {
    let limits = arguments.verdicts(Bounds { lower: 0, upper: 0 }).map(|(name, ..)| name);
    let fit = arguments.fit.into_iter().flat_map(|_| ["fit", "false_pairs", "overlap"]);
    ["question", "vertices", "edges", "lower_bound", "dimension", "optimal"]
        .into_iter()
        .chain(limits)
        .chain(fit)
}

pub fn header(out: &mut impl Write, arguments: &Arguments) -> Result<()> {
    writeln!(out, "file,line,{},error", columns(arguments).collect::<Vec<_>>().join(","))
}

fn row(
    out: &mut impl Write,
    name: &str,
    line: Option<u64>,
    cells: impl Iterator<Item = String>,
    error: &str,
) -> Result<()> {
    write_label(out, name)?;
    [line.map_or(String::new(), |line| line.to_string())]
        .into_iter()
        .chain(cells)
        .try_for_each(|cell| write!(out, ",{cell}"))?;
    out.write_all(b",")?;
    if !error.is_empty() {
        write_label(out, error)?;
    }
    writeln!(out)
}

pub fn answer(
    out: &mut impl Write,
    name: &str,
    input: &Input,
    answer: &Answer,
    arguments: &Arguments,
) -> Result<()> {
    let solved = answer.solved.as_ref();
    let fit = answer.fitted.as_ref().map(|fitted| &fitted.fit);
    let cell = |column| {
        Some(match column {
            "question" => answer.question_name().into(),
            "vertices" => input.content.vertex_count().to_string(),
            "edges" => answer.edge_count?.to_string(),
            "lower_bound" => solved?.bounds.lower.to_string(),
            "dimension" => solved?.bounds.upper.to_string(),
            "optimal" => solved?.is_optimal().to_string(),
            "fit" => arguments.fit?.to_string(),
            "false_pairs" => fit?.false_pairs().len().to_string(),
            "overlap" => fit?.overlap().to_string(),
            limit => arguments.verdicts(solved?.bounds).find(|(name, ..)| *name == limit)?.2?.to_string(),
        })
    };
    let error = if solved.is_none() && fit.is_none() { "not circular-arc" } else { "" };
    row(out, name, input.line, columns(arguments).map(|column| cell(column).unwrap_or_default()), error)
}

pub fn refusal(out: &mut impl Write, name: &str, failure: &Failure, arguments: &Arguments) -> Result<()> {
    let line = if let Failure::Input(problem) = failure { problem.line } else { None };
    row(out, name, line, columns(arguments).map(|_| String::new()), &failure.to_string())
}
