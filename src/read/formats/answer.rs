//! A saved answer, which the library reads and checks.

use crate::read::build::content::{Content, Input};
use crate::read::build::labels::Labels;
use crate::read::build::pairs::{Flow, Pairs};
use crate::read::error::{Outcome, Problem};
use crate::read::notes::Remarks;
use crate::read::options::Settings;
use crate::read::table::document::{Claim, Document};
use boxicity::{Answer, Options};

pub fn claim(document: &Document) -> Claim {
    let is_format = |(at, _)| {
        document.text[..at]
            .trim_end()
            .strip_suffix(':')
            .is_some_and(|before: &str| before.trim_end().ends_with("\"format\""))
    };
    Claim::Own.when(
        document.text.trim_start().starts_with('{')
            && document.text.match_indices("\"boxicity-answer\"").any(is_format),
    )
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    const CONVENTION: &str = "a saved answer, whose bounds were checked";
    let answer = Answer::from_bytes(document.text.as_bytes(), &Options::default())?;
    let (content, labels) = (Content::saved(answer.input())?, Labels::saved(answer.labels()));
    match &content {
        Content::Web(web) if settings.niche_overlap || settings.reverse => {
            let links =
                web.links().edges().iter().map(|&[consumer, resource]| (resource, consumer)).collect();
            let flow = Flow::TwoSided(["a point".into(), "a box".into()]);
            Pairs { vertex_count: content.vertex_count(), pairs: links, flow }
                .finish(labels, CONVENTION, settings, remarks)
        }
        Content::Arcs(_) | Content::Graph(_) if settings.is_web() => {
            Err(Problem::new("this saved answer does not say who eats whom", "Give the web's own file"))
        }
        _ => Ok(Input { saved: Some(Box::new(answer)), ..Input::new(content, labels, CONVENTION.into()) }),
    }
}
