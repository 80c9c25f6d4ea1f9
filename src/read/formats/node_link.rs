//! Node-link JSON, as NetworkX, D3 and vis.js write it.

use crate::read::build::content::Input;
use crate::read::build::declared::Declared;
use crate::read::error::{Outcome, Problem, listed};
use crate::read::notes::Remarks;
use crate::read::options::Settings;
use crate::read::table::document::{Claim, Document};
use crate::read::text::json::{Members, not_json, plain};
use crate::read::value::is_count;
use serde_json::value::RawValue;
use std::borrow::Cow;

/// No other format that is read is a JSON object, so this reader also names those that are not.
pub fn claim(document: &Document) -> Claim {
    let inside = document.text.trim_start().strip_prefix('{');
    Claim::Signature.when(inside.is_some_and(|rest| rest.trim_start().starts_with(['"', '}'])))
}

fn member<'a>(members: &Members<'a>, names: &[&str]) -> Option<&'a RawValue> {
    names.iter().find_map(|name| members.0.iter().find(|member| member.0 == *name)).map(|member| member.1)
}

/// An id, with no regard to how a list within it is spaced. D3 can put a whole node in its place.
fn id(value: &RawValue) -> Option<Cow<'_, str>> {
    match value.get().as_bytes()[0] {
        b'n' => None,
        b'[' => Some(serde_json::from_str::<serde_json::Value>(value.get()).ok()?.to_string().into()),
        b'{' => member(&serde_json::from_str(value.get()).ok()?, &["id"])
            .filter(|inner| !inner.get().starts_with('{'))
            .and_then(id),
        _ => Some(plain(value)),
    }
}

fn other_json(top: &Members) -> Problem {
    let has = |name| member(top, &[name]).is_some();
    let what = match () {
        () if has("features") || has("geometry") => "GeoJSON".into(),
        () if has("elements") => "Cytoscape JSON".into(),
        () if has("adjacency") => "NetworkX's adjacency JSON".into(),
        () if has("children") => "a JSON tree".into(),
        () => format!("a JSON object with the keys {}", listed(top.0.iter().map(|member| member.0.as_str()))),
    };
    let remedy = "Save a graph with a list \"nodes\" and one list \"links\" or \"edges\", and a table as an array of records";
    Problem::new(format!("it is {what}, which this command does not read"), remedy).at(1)
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (text, mut graph) = (document.text, Declared::new(document.text));
    let top: Members = serde_json::from_str(text.trim_end()).map_err(|error| {
        match error.to_string().starts_with("trailing characters") {
            true => Problem::new(
                "it is JSON Lines, which this command does not read",
                "Put the records into one array",
            )
            .at(error.line() as u64),
            false => not_json(error),
        }
    })?;
    let list = |name| serde_json::from_str::<Vec<&RawValue>>(member(&top, &[name])?.get()).ok();
    let (Some(nodes), (Some(links), None) | (None, Some(links))) =
        (list("nodes"), (list("links"), list("edges")))
    else {
        return Err(other_json(&top));
    };
    let offset = |value: &RawValue| value.get().as_ptr().addr() - text.as_ptr().addr();
    let ends = |link: &&'_ RawValue| -> [Option<String>; 2] {
        let [from, to] = match serde_json::from_str::<Members>(link.get()) {
            Ok(members) => [member(&members, &["source", "from"]), member(&members, &["target", "to"])],
            Err(_) => serde_json::from_str::<Vec<&RawValue>>(link.get())
                .map_or([None; 2], |pair| [0, 1].map(|at| pair.get(at).copied())),
        };
        [from, to].map(|end| end.and_then(id).map(Cow::into_owned))
    };
    let mut named = Vec::new();
    for &node in &nodes {
        named.push(match serde_json::from_str::<Members>(node.get()) {
            Ok(members) => (
                member(&members, &["id", "key", "name"]).and_then(id),
                member(&members, &["label", "name"]).map(plain),
            ),
            Err(_) => (id(node), None),
        });
    }
    // Where no node is named by a number but the links hold numbers, they are places in the list of nodes.
    let is_indexed = links.first().is_some_and(|link| ends(link).iter().flatten().all(|end| is_count(end)))
        && !named.iter().any(|(id, _)| id.as_deref().is_some_and(is_count));
    for (index, ((id, label), node)) in named.into_iter().zip(nodes).enumerate() {
        let key = if is_indexed { None } else { id.clone() }.unwrap_or_else(|| index.to_string().into());
        graph.node(&key, label.or(id).as_deref(), offset(node))?;
    }
    let is_directed = member(&top, &["directed"]).is_none_or(|value| value.get() != "false");
    for link in &links {
        graph.edge(ends(link).each_ref().map(Option::as_deref), is_directed, offset(link))?;
    }
    graph.finish("node-link JSON", settings, remarks)
}
