//! The formula behind a lower bound, as DIMACS CNF, and its refutation as LRAT.

use crate::read::{Content, Input, Problem, printable};
use boxicity::{Error, Evidence, Formula, Options, Variable};
use std::fmt::Write;

pub fn formula(input: &Input, evidence: &Evidence) -> Result<Formula, Problem> {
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
        ),
        other => other.into(),
    })
}

pub fn lrat(formula: &Formula) -> boxicity::Result<String> {
    let mut text = String::new();
    formula.for_each_lemma(
        &Options::default().progress(&|_| crate::signals::go_on()),
        |number, clause, hints| {
            _ = write!(text, "{number} ");
            clause.iter().chain([&0]).for_each(|literal| _ = write!(text, "{literal} "));
            hints.iter().for_each(|hint| _ = write!(text, "{hint} "));
            text.push_str("0\n");
        },
    )?;
    Ok(text)
}

pub fn text(
    input: &Input,
    evidence: &Evidence,
    formula: &Formula,
    has_comments: bool,
) -> Result<String, Problem> {
    let (mut clauses, mut count) = (String::new(), 0);
    formula.for_each_clause(|clause| {
        clause.iter().for_each(|literal| _ = write!(clauses, "{literal} "));
        clauses.push_str("0\n");
        count += 1;
    })?;
    let comments = if has_comments { comments(input, evidence, formula) } else { String::new() };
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
    if let images @ 1.. = formula.image_count() {
        _ = writeln!(
            text,
            "c {images} clauses are images of forbidden sets under automorphisms, which a saved answer's check confirms."
        );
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
