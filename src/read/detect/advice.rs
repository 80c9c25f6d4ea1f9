//! A flag is advised only if the file reads with it, and raises no other doubt.

use crate::read::build::common::*;
use crate::read::error::Remedy;

/// A file may need this many remedies, each of which the error before it advises.
const MOST_STEPS: usize = 3;

type Attempt<'a> = &'a dyn Fn(&Settings, &mut Remarks) -> Outcome<Input>;

/// The remedy with all the flags that it takes, or what stands in its way. `causes` have been met so far.
fn completed(
    mut remedy: Remedy,
    settings: &Settings,
    causes: &[&str],
    attempt: Attempt,
) -> Result<Remedy, String> {
    let with = remedy.flags.iter().try_fold(settings.clone(), |with, flag| flag.applied(with));
    let Some(with) = with.filter(|_| !remedy.flags.is_empty()) else { return Ok(remedy) };
    let mut remarks = Remarks::new(with.skip_invalid);
    let next = match attempt(&with, &mut remarks) {
        Ok(Input { content, .. }) => {
            let edges = if let Content::Graph(graph) = &content { graph.edges().len() } else { 0 };
            let is_gutted =
                remarks.skipped > 1 && 2 * remarks.skipped > edges.max(content.vertex_count()) as u64;
            let is_users_format = causes.len() == 1 && settings.format.is_some();
            let doubt = remarks
                .overruled
                .into_iter()
                .find(|cause| !is_users_format && !causes.contains(&cause.as_str()));
            return doubt.or(is_gutted.then(|| "many other rows are like it".into())).map_or(Ok(remedy), Err);
        }
        Err(next) if causes.contains(&next.cause.as_str()) || causes.len() >= MOST_STEPS => {
            return Err(next.cause.clone());
        }
        Err(next) => next,
    };
    let met = [causes, &[&next.cause]].concat();
    let goes_on = |way: &&Remedy| !matches!(way.flags[..], [] | [Flag::SkipInvalid] | [Flag::Format(_)]);
    let ways =
        next.remedies.iter().filter(goes_on).flat_map(|way| completed(way.clone(), &with, &met, attempt));
    match &ways.collect::<Vec<_>>()[..] {
        [] => return Err(next.cause.clone()),
        [only] => remedy.flags.extend(
            only.flags
                .iter()
                .filter(|flag| with.format.is_none() || !matches!(flag, Flag::Format(_)))
                .cloned(),
        ),
        _ => remedy.flags.push(Flag::Open("as a first step".into())),
    }
    Ok(remedy)
}

pub fn tried(mut problem: Problem, settings: &Settings, attempt: Attempt) -> Problem {
    let mut obstacle = None;
    for remedy in std::mem::take(&mut problem.remedies) {
        match completed(remedy, settings, &[&problem.cause], attempt) {
            Ok(remedy) => problem.remedies.push(remedy),
            Err(cause) => _ = obstacle.get_or_insert(cause),
        }
    }
    obstacle.into_iter().fold(problem, |problem, cause| {
        problem.or_remedy(&format!("correct the file, which no flag settles: {cause}"))
    })
}
