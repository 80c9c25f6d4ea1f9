//! GML: keys with values, where a value can be a list in brackets.

use crate::read::build::common::*;
use crate::read::limits::DEEPEST;
use crate::read::text::lines::line_of;

/// Brackets, words, and strings with their quotation marks. A string that is never closed runs to the end.
fn tokens(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        while rest.starts_with('#') {
            rest = rest[rest.find('\n').unwrap_or(rest.len())..].trim_start();
        }
        let length = match rest.chars().next()? {
            '[' | ']' => Some(1),
            '"' => rest[1..].find('"').map(|at| at + 2),
            _ => rest.find(|mark: char| mark.is_whitespace() || "[]\"".contains(mark)),
        };
        let token;
        (token, rest) = rest.split_at(length.unwrap_or(rest.len()));
        Some(token)
    })
}

pub fn is_signed(document: &Document) -> bool {
    let first: Vec<&str> = tokens(document.text).take(40).collect();
    let first_list = first.chunks_exact(2).find(|pair| pair[1] == "[");
    first_list.is_some_and(|pair| pair[0].eq_ignore_ascii_case("graph"))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (text, is) = (document.text, str::eq_ignore_ascii_case);
    let (mut graph, mut tokens, mut open) = (Declared::new(text), tokens(text), Vec::<&str>::new());
    let (mut values, mut has_graph, mut is_directed) = ([None; 5], false, false);
    let offset = |token: &str| token.as_ptr().addr() - text.as_ptr().addr();
    while let Some(key) = tokens.next() {
        let in_graph = open.first().is_some_and(|list| is(list, "graph"));
        if key == "]" {
            let list = open.pop().ok_or_else(|| graph.problem("this ] closes nothing", offset(key)))?;
            let [id, label, name, source, target] =
                if open.len() == 1 { std::mem::take(&mut values) } else { continue };
            if in_graph && is(list, "node") {
                let label =
                    label.or(name).map(|label| quick_xml::escape::unescape(label).unwrap_or(label.into()));
                let id = id.ok_or_else(|| graph.problem("a node has no id", offset(list)))?;
                graph.node(id, label.as_deref(), offset(list))?;
            } else if in_graph && is(list, "edge") {
                graph.edge([source, target], false, offset(list))?;
            }
            continue;
        }
        let value = tokens.next().filter(|value| {
            *value != "]" && key.starts_with(|first: char| first.is_alphabetic() || first == '_')
        });
        let value = value.ok_or_else(|| {
            graph.problem(format!("{} is not a key with a value", quoted(key)), offset(key))
        })?;
        if value == "[" {
            if is(key, "graph") && open.is_empty() && std::mem::replace(&mut has_graph, true) {
                return Err(Problem::several_graphs().at(line_of(text, key)));
            } else if open.len() == DEEPEST {
                return Err(Problem::too_deep().at(line_of(text, key)));
            } else if (is(key, "node") || is(key, "edge"))
                && !(in_graph && open.len() == 1)
                && !open.iter().any(|list| is(list, "graphics"))
            {
                return Err(
                    graph.problem(format!("this {key} is not directly within the graph"), offset(key))
                );
            }
            open.push(key);
        } else if let Some(slot) =
            ["id", "label", "name", "source", "target"].iter().position(|own| is(own, key) && open.len() == 2)
        {
            values[slot].get_or_insert(value.trim_matches('"'));
        } else if in_graph && open.len() == 1 && is(key, "directed") {
            is_directed = value != "0";
        }
    }
    if !has_graph || !open.is_empty() {
        return Err(graph.problem(
            "the list \"graph [ … ]\" is missing, or is never closed",
            open.last().map_or(0, |list| offset(list)),
        ));
    }
    graph.set_directed(is_directed, !is_directed);
    graph.finish("GML", settings, remarks)
}
