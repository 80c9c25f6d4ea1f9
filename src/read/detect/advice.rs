//! A flag is advised only if the file reads with it, and raises no other doubt.

use crate::read::build::content::{Content, Input};
use crate::read::error::{Outcome, Problem};
use crate::read::notes::Remarks;
use crate::read::options::{DateOrder, DecimalMark, Format, Settings};
use crate::read::value::is_count;
use clap::ValueEnum;

/// A file may need this many flags, each of which the error before it advises.
const MOST_STEPS: usize = 3;
const CHOICE: &str = "Say which with ";

type Attempt<'a> = &'a dyn Fn(&Settings, &mut Remarks) -> Outcome<Input>;

/// The settings with the flags that a clause advises. `None` if it has none, or leaves a value to the user.
fn following(clause: &str, settings: &Settings) -> Option<Settings> {
    let (mut with, mut is_changed) = (settings.clone(), false);
    let mut words = clause.split(' ').map(|word| word.trim_end_matches(','));
    while let Some(word) = words.next() {
        let mut column = || words.next().filter(|word| is_count(word)).map(String::from);
        match word {
            "Leave" | "Check" | "check" => return None,
            "--header" => with.header = true,
            "--no-header" => with.no_header = true,
            "--bipartite" => with.bipartite = true,
            "--square" => with.square = true,
            "--half-open" => with.half_open = true,
            "--skip-invalid" => with.skip_invalid = true,
            "--weight" => with.weight = Some(column()?),
            "--duration" => with.duration = Some(column()?),
            "--ignore" => with.ignore.push(column()?),
            "--format" => with.format = Some(Format::from_str(words.next()?, true).ok()?),
            "--date-order" => with.date_order = Some(DateOrder::from_str(words.next()?, true).ok()?),
            "--decimal-mark" => with.decimal_mark = Some(DecimalMark::from_str(words.next()?, true).ok()?),
            _ if word.starts_with("--") => return None,
            _ => continue,
        }
        is_changed = true;
    }
    is_changed.then_some(with)
}

/// The alternatives in a remedy, and what joins them.
fn clauses(remedy: &str) -> (Vec<&str>, &str) {
    match remedy.strip_prefix(CHOICE) {
        Some(flags) => (flags.split(" or ").collect(), " or "),
        None => (remedy.split("; ").collect(), "; "),
    }
}

/// Whether the settings read the file, at once or after more advice. `causes` are the problems met so far.
fn leads_on(settings: &Settings, causes: &[&str], attempt: Attempt) -> Result<(), String> {
    let mut remarks = Remarks::new(settings.skip_invalid);
    let problem = match attempt(settings, &mut remarks) {
        Ok(input) => {
            let kept = input.content.vertex_count().max(if let Content::Graph(graph) = &input.content {
                graph.edges().len()
            } else {
                0
            });
            let is_gutted = remarks.skipped > 1 && 2 * remarks.skipped > kept as u64;
            let doubt = remarks.overruled.into_iter().find(|cause| !causes.contains(&cause.as_str()));
            return doubt.or(is_gutted.then(|| "many other rows are like it".into())).map_or(Ok(()), Err);
        }
        Err(problem) => problem,
    };
    let met = [causes, &[&problem.cause]].concat();
    let goes_on = |clause: &&str| match following(clause, settings) {
        Some(with) => leads_on(&with, &met, attempt).is_ok(),
        None => ["--circle", "--source", "--where", "--sequence", "--ignore"]
            .iter()
            .any(|flag| clause.contains(flag)),
    };
    let is_new =
        !causes.contains(&problem.cause.as_str()) && causes.len() < MOST_STEPS && problem.remedy.is_some();
    if is_new && clauses(problem.remedy()).0.iter().any(goes_on) {
        Ok(())
    } else {
        Err(problem.cause.clone())
    }
}

pub fn tried(problem: Problem, settings: &Settings, attempt: Attempt) -> Problem {
    let ((mut kept, joint), mut obstacle) = (clauses(problem.remedy()), None);
    kept.retain(|clause| {
        let failure =
            following(clause, settings).and_then(|with| leads_on(&with, &[&problem.cause], attempt).err());
        failure.map(|cause| _ = obstacle.get_or_insert(cause)).is_none()
    });
    let Some(obstacle) = obstacle else { return problem };
    let mut remedy = match (joint, &kept[..]) {
        (" or ", [only]) => format!("It reads only with {only}, so give that if it is meant"),
        (" or ", _) => format!("{CHOICE}{}", kept.join(joint)),
        _ => kept.join(joint),
    };
    if kept.is_empty() {
        remedy = format!("Correct the file, which no flag settles: {obstacle}");
    }
    remedy.get_mut(..1).into_iter().for_each(str::make_ascii_uppercase);
    problem.with_remedy(&remedy)
}
