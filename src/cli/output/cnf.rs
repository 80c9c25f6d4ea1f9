//! The formula behind a lower bound, as DIMACS CNF.

use crate::input::{Content, Input, Problem, printable};
use boxicity::{Error, Evidence, Formula};
use std::fmt::Write;

pub fn text(input: &Input, evidence: &Evidence) -> Result<String, Problem> {
    let formula = match &input.content {
        Content::Arcs(arcs) => Formula::for_model(evidence, &arcs.model),
        Content::Graph { graph, .. } => Formula::for_graph(evidence, graph),
    };
    let formula = formula.map_err(|error| match error {
        Error::TooLarge { .. } => Problem::new(
            format!("--cnf: {error}"),
            "Evidence this large needs no solver; check it from --json",
        ),
        other => other.into(),
    })?;
    let (mut clauses, mut count) = (String::new(), 0);
    formula.for_each_clause(|clause| {
        clause.iter().for_each(|literal| _ = write!(clauses, "{literal} "));
        clauses.push_str("0\n");
        count += 1;
    })?;
    let mut text = format!(
        "c If this is unsatisfiable, these vertices need at least {} dimensions:\n",
        evidence.bound()
    );
    evidence
        .vertices()
        .iter()
        .for_each(|&vertex| _ = writeln!(text, "c {vertex} {}", printable(&input.labels.get(vertex), 60)));
    Ok(format!("{text}p cnf {} {count}\n{clauses}", formula.variable_count()))
}
