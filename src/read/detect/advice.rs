//! A flag is advised only if the file reads with it, or with it and the answers to a few more questions.

use crate::read::build::common::*;
use crate::read::error::Remedy;

const MOST_QUESTIONS: usize = 3;

type Attempt<'a> = &'a dyn Fn(&Settings, &mut Remarks) -> Outcome<Input>;

/// What stands in the way of a remedy, if anything does. `causes` have been met so far.
fn obstacle(remedy: &Remedy, settings: &Settings, causes: &[&str], attempt: Attempt) -> Option<String> {
    let with = remedy.flag.as_ref()?.applied(settings.clone())?;
    let mut remarks = Remarks::new(with.skip_invalid);
    let next = match attempt(&with, &mut remarks) {
        Ok(Input { content, .. }) => {
            let edges = if let Content::Graph(graph) = &content { graph.edges().len() } else { 0 };
            let is_gutted =
                remarks.skipped > 1 && 2 * remarks.skipped > edges.max(content.vertex_count()) as u64;
            return is_gutted.then(|| "many other rows are like it".into());
        }
        Err(next) => next,
    };
    let is_new = !causes.contains(&next.cause.as_str()) && causes.len() < MOST_QUESTIONS;
    let is_answer = |way: &&Remedy| !matches!(way.flag, None | Some(Flag::SkipInvalid | Flag::Format(_)));
    let causes = [causes, &[&next.cause]].concat();
    let leads_on = is_new
        && next.remedies.iter().filter(is_answer).any(|way| obstacle(way, &with, &causes, attempt).is_none());
    (!leads_on).then(|| next.cause.clone())
}

pub fn tried(mut problem: Problem, settings: &Settings, attempt: Attempt) -> Problem {
    let mut first = None;
    for remedy in std::mem::take(&mut problem.remedies) {
        match obstacle(&remedy, settings, &[&problem.cause], attempt) {
            None => problem.remedies.push(remedy),
            Some(cause) => first = first.or(Some(cause)),
        }
    }
    let Some(cause) = first else { return problem };
    problem.or_remedy(&format!("correct the file, which no flag settles: {cause}"))
}
