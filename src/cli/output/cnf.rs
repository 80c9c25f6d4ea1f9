//! The formula behind a lower bound, as DIMACS CNF.

use crate::read::{Content, Input, Problem, printable};
use boxicity::{Error, Evidence, Formula, Variable};
use std::fmt::Write;

pub fn text(input: &Input, evidence: &Evidence, has_comments: bool) -> Result<String, Problem> {
    let formula = match &input.content {
        Content::Arcs(arcs) => Formula::for_model(evidence, &arcs.model),
        Content::Graph(graph) => Formula::for_graph(evidence, graph),
        Content::Web(web) => Formula::for_web(evidence, web),
    };
    let formula = formula.map_err(|error| match error {
        Error::TooLarge { .. } => Problem::new(
            format!("--cnf: {error}"),
            "Evidence this large needs no solver; --save and --check confirm it",
        ),
        other => other.into(),
    })?;
    let (mut clauses, mut count) = (String::new(), 0);
    formula.for_each_clause(|clause| {
        clause.iter().for_each(|literal| _ = write!(clauses, "{literal} "));
        clauses.push_str("0\n");
        count += 1;
    })?;
    let comments = if has_comments { comments(input, evidence, &formula) } else { String::new() };
    Ok(format!("{comments}p cnf {} {count}\n{clauses}", formula.variable_count()))
}

fn comments(input: &Input, evidence: &Evidence, formula: &Formula) -> String {
    let mut text = format!(
        "c If this is unsatisfiable, these vertices need at least {} dimensions:\n",
        evidence.bound()
    );
    for &vertex in evidence.vertices() {
        _ = writeln!(text, "c {vertex} {}", printable(&input.labels.get(vertex), 60));
    }
    for (number, variable) in (1..).zip(formula.variables()) {
        _ = match variable {
            Variable::Part(part) => writeln!(text, "c variable {number}: part {part} is the one that fits"),
            Variable::Before(axis, [a, b]) => {
                writeln!(text, "c variable {number}: in dimension {axis}, {a} lies wholly before {b}")
            }
            Variable::EndsFirst(axis, [a, b]) => {
                writeln!(text, "c variable {number}: in dimension {axis}, {a} ends no later than {b}")
            }
            _ => Ok(()),
        };
    }
    text
}
