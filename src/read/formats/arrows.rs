//! Lines such as `a -> b`, `a -- b -- c`, or a lone vertex.

use crate::read::build::common::*;
use crate::read::build::sequences::bare;
use crate::read::build::spellings;
use crate::read::table::{is_comment, is_rule};

/// Where one holds another, the longer comes first.
const ARROWS: [&str; 9] = ["<->", "=>", "-->", "->", "→", "↔", "<--", "<-", "--"];

fn arrow(line: &str) -> Option<&'static str> {
    ARROWS.into_iter().find(|arrow| {
        line.split_once(arrow)
            .is_some_and(|(from, to)| !from.trim().is_empty() && !to.trim_matches([' ', '-']).is_empty())
    })
}

fn lines(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    numbered(text)
        .map(|(number, line)| (number, line.trim().trim_end_matches(';')))
        .filter(|(_, line)| !is_comment(line) && !is_rule(line) && !line.starts_with("//"))
}

pub fn fits(document: &Document) -> bool {
    let sample = lines(document.text).take(SAMPLE);
    let is_edge = |line: &str| {
        arrow(line).is_some_and(|arrow| {
            line.split(arrow).next().is_some_and(|from| {
                !from.trim().contains([',', ';', '\t', '{'])
                    && kind_of(from.trim()).is_none_or(|kind| kind == Kind::Number)
            })
        })
    };
    2 * sample.clone().filter(|line| is_edge(line.1)).count() > sample.count()
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (mut names, mut edges, mut is_directed) = (Names::default(), Vec::new(), true);
    let starts_with_phrases = lines(document.text).any(|(_, line)| {
        arrow(line).and_then(|arrow| line.split(arrow).next()).is_some_and(|from| from.trim().contains(' '))
    });
    for (number, line) in lines(document.text) {
        let mark = arrow(line);
        let mut ends = Vec::new();
        for written in line.split(mark.unwrap_or("\n")).map(str::trim) {
            let name = bare(written);
            let has_more = name.contains([',', ';', '[', '{', ':', '=', '<', '>', '\t', '"'])
                || arrow(name).is_some()
                || (name.contains(' ') && !starts_with_phrases);
            let is_heading = mark.is_none() && is_listed("nodes vertices edges links graph", name);
            if name.is_empty() || name.contains('"') || (name == written && has_more) || is_heading {
                return Err(Problem::new(
                    format!("{} is not one name", quoted(written)),
                    "Write only names and arrows, and quote names that hold spaces or marks",
                )
                .at(number));
            }
            ends.push(names.vertex(name));
        }
        if matches!(mark, Some("<-" | "<--")) {
            ends.reverse();
        }
        is_directed &= !matches!(mark, Some("--" | "<->" | "↔"));
        edges.extend(ends.windows(2).map(|two| (two[0], two[1])));
    }
    spellings::settle(&mut names, &mut edges, settings).map_err(|(_, problem)| problem)?;
    let (pairs, labels) = names.finish(edges)?;
    Pairs { flow: Flow::arrows(is_directed), ..pairs }.finish(
        labels,
        "names joined by arrows",
        settings,
        remarks,
    )
}
