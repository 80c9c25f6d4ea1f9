//! A saved answer, which the library reads and checks.

use crate::read::build::common::*;
use crate::read::text::json::{Members, plain};
use boxicity::{Answer, Options, Question};

/// It goes by the decoded value, as the checkers do. A file that is cut short has none.
pub fn is_signed(Document { text, .. }: &Document) -> bool {
    let decoded = || serde_json::from_str::<Members>(text).ok()?.get(&["format"]).map(plain);
    let may_be_one =
        text.trim_start().starts_with('{') && (text.contains("boxicity") || text.contains("\\u"));
    text.starts_with(r#"{"format":"boxicity-answer""#)
        || (may_be_one && decoded().is_some_and(|name| name == "boxicity-answer"))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    const CONVENTION: &str = "a saved answer, whose bounds were checked";
    let answer = Answer::from_bytes(document.text.as_bytes(), &Options::default())?;
    if answer.boxes().question() == Question::Cubes {
        remarks.note("the saved question is about cubes, so the dimension is the cubicity; for the boxicity, search what --edges prints");
    }
    let input = Input::saved(answer, CONVENTION)?;
    match &input.content {
        _ if !settings.drop.is_empty() => {
            Err(Problem::new("--drop does not apply to a saved answer", "Give the input's own file"))
        }
        Content::Web(web) if !settings.order && (settings.niche_overlap || settings.reverse) => {
            let links =
                web.links().edges().iter().map(|&[consumer, resource]| (resource, consumer)).collect();
            let flow = Flow::TwoSided(["a point".into(), "a box".into()]);
            Pairs { vertex_count: web.links().vertex_count(), pairs: links, flow }.finish(
                input.labels,
                CONVENTION,
                settings,
                remarks,
            )
        }
        _ if settings.directed_by().is_some()
            && (settings.reverse
                || !matches!(
                    (&input.content, settings.order),
                    (Content::Web(_), false) | (Content::Order(_), true)
                )) =>
        {
            Err(Problem::new(
                "this saved answer does not say who eats whom, or which is below which, as the flags ask",
                "Give the input's own file",
            ))
        }
        _ => Ok(input),
    }
}
