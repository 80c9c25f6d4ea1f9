//! Graphs in a JSON object: nodes and links, as NetworkX, D3, vis.js and Cytoscape write them, or each
//! vertex with its neighbours.

use crate::read::build::common::*;
use crate::read::text::json::{Members, items, not_json, plain};
use serde_json::value::RawValue;

/// No other format that is read is a JSON object, so this reader also names those that are not.
pub fn is_signed(document: &Document) -> bool {
    let inside = document.text.trim_start().strip_prefix('{');
    inside.is_some_and(|rest| rest.trim_start().starts_with(['"', '}']))
}

/// An id, with no regard to how a list within it is spaced. D3 can put a whole node in its place.
fn id(value: &RawValue) -> Option<Cow<'_, str>> {
    match value.get().as_bytes()[0] {
        b'n' => None,
        b'[' => Some(serde_json::from_str::<serde_json::Value>(value.get()).ok()?.to_string().into()),
        b'{' => Members::of(value)?.get(&["id"]).filter(|inner| !inner.get().starts_with('{')).and_then(id),
        _ => Some(plain(value)),
    }
}

fn other_json(top: &Members) -> Problem {
    let has = |name| top.get(&[name]).is_some();
    let what = match () {
        () if has("features") || has("geometry") => "GeoJSON".into(),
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
    let offset = |value: &RawValue| value.get().as_ptr().addr() - text.as_ptr().addr();
    let inner = top
        .get(&["elements", "graph"])
        .and_then(Members::of)
        .filter(|inner| inner.get(&["edges", "links"]).is_some());
    let lists = inner.as_ref().unwrap_or(&top);
    let links = match ["links", "edges"].map(|name| lists.get(&[name]).and_then(items)) {
        [Some(links), None] | [None, Some(links)]
            if links.iter().all(|link| link.get().starts_with(['{', '['])) =>
        {
            links
        }
        _ => {
            let (names, edges) = neighbours_by_key(&top).ok_or_else(|| other_json(&top))?;
            let (pairs, labels) = names.finish(edges)?;
            return Pairs { flow: Flow::Unstated, ..pairs }.finish(
                labels,
                "JSON with each vertex's neighbours",
                settings,
                remarks,
            );
        }
    };
    let names = || links.iter().flat_map(|link| ends(link)).flatten();
    let nodes = match lists.get(&["nodes", "vertices"]) {
        Some(nodes) => self::nodes(nodes).ok_or_else(|| other_json(&top))?,
        None if lists.0.iter().filter(|member| member.1.get().starts_with('[')).count() > 1 => {
            return Err(other_json(&top));
        }
        None => {
            let mut seen = HashSet::new();
            names()
                .filter(|name| seen.insert(name.clone()))
                .map(|name| Node { id: Some(name), label: None, is_keyed: true, at: top.0[0].1 })
                .collect()
        }
    };
    // Where the nodes' names are not what the links hold, the links hold places in the list of nodes.
    let ids: HashSet<_> = nodes.iter().filter_map(|node| node.id.as_deref()).collect();
    let are_places =
        || !links.is_empty() && names().all(|end| end.parse().is_ok_and(|place: usize| place < nodes.len()));
    let is_indexed = match (ids.iter().any(|id| is_count(id)), nodes.iter().any(|node| node.is_keyed)) {
        (false, _) => names().next().is_some_and(|end| is_count(&end)),
        (true, true) => false,
        (true, false) if !are_places() => false,
        (true, false) if !names().all(|end| ids.contains(&*end)) => true,
        (true, false)
            if (0..)
                .zip(&nodes)
                .all(|(place, node): (usize, _)| node.id.as_deref() == Some(&place.to_string())) =>
        {
            false
        }
        (true, false) => {
            return Err(Problem::new(
                "the links could hold the nodes' names, or their places in the list",
                "Give each node an \"id\"",
            )
            .at(1));
        }
    };
    for (place, Node { id, label, at, .. }) in nodes.iter().enumerate() {
        let key = id.clone().filter(|_| !is_indexed).unwrap_or_else(|| place.to_string().into());
        graph.node(&key, label.as_deref().or(id.as_deref()), offset(at))?;
    }
    let is_directed =
        lists.get(&["directed"]).or(top.get(&["directed"])).is_none_or(|value| value.get() != "false");
    for link in links {
        graph.edge(ends(link).each_ref().map(Option::as_deref), is_directed, offset(link))?;
    }
    graph.finish("node-link JSON", settings, remarks)
}

struct Node<'a> {
    id: Option<Cow<'a, str>>,
    label: Option<Cow<'a, str>>,
    /// The id is called one, and is not just a name.
    is_keyed: bool,
    at: &'a RawValue,
}

/// Cytoscape keeps what matters under "data".
fn record(value: &RawValue) -> Option<Members<'_>> {
    let members = Members::of(value)?;
    let inner =
        members.get(&["data"]).filter(|_| members.get(&["id", "key", "name", "source", "from"]).is_none());
    inner.and_then(Members::of).or(Some(members))
}

fn ends(link: &RawValue) -> [Option<Cow<'_, str>>; 2] {
    let ends = match record(link) {
        Some(members) => [members.get(&["source", "from"]), members.get(&["target", "to"])],
        // More than two names are no edge.
        None => items(link)
            .filter(|items| items.iter().skip(3).all(|item| item.get().starts_with('{')))
            .map_or([None; 2], |pair| [0, 1].map(|at| pair.get(at).copied())),
    };
    ends.map(|end| end.and_then(id))
}

/// From a list, or from an object whose keys are the ids.
fn nodes(value: &RawValue) -> Option<Vec<Node<'_>>> {
    let node = |at| match record(at) {
        Some(members) => Node {
            id: members.get(&["id", "key", "name"]).and_then(id),
            label: members.get(&["label", "name"]).map(plain),
            is_keyed: members.get(&["id", "key"]).is_some(),
            at,
        },
        None => Node { id: id(at), label: None, is_keyed: true, at },
    };
    let keyed = |(key, at): (String, _)| Node { id: Some(key.into()), is_keyed: true, ..node(at) };
    items(value)
        .map(|list| list.into_iter().map(node).collect())
        .or_else(|| Some(Members::of(value)?.0.into_iter().map(keyed).collect()))
}

/// From `{"a": ["b"]}`, `{"a": {"b": {}}}` or `{"a": {"b": 1}}`, where a zero is no edge.
fn neighbours_by_key(top: &Members) -> Option<(Names, Vec<(u32, u32)>)> {
    let (mut names, mut edges, mut lengths) = (Names::default(), Vec::new(), HashSet::new());
    top.0.iter().for_each(|member| _ = names.vertex(&member.0));
    let keys = names.len() as u32;
    for (from, (_, value)) in (0..).zip(&top.0) {
        if let Some(list) = items(value) {
            lengths.insert(list.len());
            for item in list {
                edges.push((
                    from,
                    names.vertex(&id(item).filter(|_| {
                        item.get().starts_with(|first: char| first == '"' || first.is_ascii_digit())
                    })?),
                ));
            }
        }
        for (to, data) in if value.get().starts_with('[') { Vec::new() } else { Members::of(value)?.0 } {
            let is_edge = data.get().starts_with('{') || cell(data.get())? != 0.0;
            edges.extend(Some((from, names.find(&to)?)).filter(|_| is_edge));
        }
    }
    // Columns of a table, ranges and the rows of a matrix are lists too.
    let are_all_keys = names.len() == top.0.len() && !(lengths.len() == 1 && lengths.contains(&top.0.len()));
    let are_names = || {
        names.iter().skip(top.0.len()).all(|name| kind_of(name).is_none())
            && (lengths.len() > 1 || edges.iter().any(|edge| edge.1 < keys))
    };
    let is_listing = top.get(&["nodes", "vertices"]).is_some();
    (keys > 0
        && keys as usize == top.0.len()
        && !is_listing
        && (are_all_keys || (names.len() > top.0.len() && are_names())))
    .then_some((names, edges))
}
