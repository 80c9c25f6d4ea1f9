//! KONECT: an edge list under `% sym|asym|bip WEIGHTS`, and often `% EDGES VERTICES VERTICES`.

use crate::read::build::common::*;

const SIDES: [&str; 2] = ["left", "right"];

fn fields(line: &str) -> Vec<&str> {
    line.split(|mark: char| mark.is_whitespace() || ",;".contains(mark))
        .filter(|field| !field.is_empty())
        .collect()
}

/// The kind of graph, and that of its weights.
fn description<'a>(document: &Document<'a>) -> Option<(&'a str, &'a str)> {
    let words = fields(document.first_line(&[]).strip_prefix('%')?);
    words
        .first()
        .filter(|kind| ["sym", "asym", "bip"].contains(kind))
        .map(|kind| (*kind, *words.get(1).unwrap_or(&"")))
}

pub fn is_signed(document: &Document) -> bool {
    description(document).is_some()
}

/// The second line's number of edges, and of vertices on each side.
fn counts(document: &Document) -> Option<(u128, [u128; 2])> {
    let numbers: Option<Vec<u64>> =
        fields(document.lines().nth(1)?.strip_prefix('%')?).iter().map(|word| word.parse().ok()).collect();
    let [edges, left, right] = <[u64; 3]>::try_from(numbers?).ok()?.map(u128::from);
    Some((edges, [left, right]))
}

/// When a row of a dynamic network happens, and whether it adds its edge.
fn event(fields: &[&str]) -> Outcome<(f64, bool)> {
    let is_added = match fields.get(2).map_or(Some(1.0), |weight| weight.parse().ok()) {
        Some(1.0) => true,
        Some(-1.0) => false,
        _ => return Err(Problem::damaged("the weight is not +1 or -1, as a dynamic network needs")),
    };
    Ok((
        fields
            .get(3)
            .map_or(Ok(0.0), |time| time.parse().map_err(|_| Problem::damaged("the time is not a number")))?,
        is_added,
    ))
}

/// The edges whose last event adds them.
fn surviving(edges: Vec<(u32, u32)>, events: Vec<(f64, bool)>, is_symmetric: bool) -> Vec<(u32, u32)> {
    let mut last = HashMap::new();
    for ((from, to), event) in edges.into_iter().zip(events) {
        let latest =
            last.entry(if is_symmetric { (from.min(to), from.max(to)) } else { (from, to) }).or_insert(event);
        if event.0 >= latest.0 {
            *latest = event;
        }
    }
    last.into_iter().filter(|(_, event)| event.1).map(|(edge, _)| edge).collect()
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let missing = || {
        Problem::new("the first line is not such as \"% sym unweighted\"", "Add it")
            .or("or give", [Flag::Format(Format::Edges)])
            .at(1)
    };
    let ((kind, weights), counts) = (description(document).ok_or_else(missing)?, counts(document));
    let (is_bipartite, is_dynamic) = (kind == "bip", weights == "dynamic");
    let sizes = counts.map(|(_, [left, right])| [left, if is_bipartite { right } else { left }]);
    let declared = sizes
        .map(|[left, right]| Pairs::counted(if is_bipartite { left + right } else { left }, document.text))
        .transpose()
        .map_err(|problem| problem.at(2))?;
    let (mut names, mut edges, mut events, mut found) = (Names::default(), Vec::new(), Vec::new(), 0);
    let mut vertex = |name: &str, side: usize| match (sizes, number(name)) {
        (Some(sizes), id) if !id.is_some_and(|id| (1..=sizes[side]).contains(&id)) => Err(Problem::in_row(
            format!("there is no vertex {}: they are numbered 1 to {}", quoted(name), sizes[side]),
        )),
        (_, id) if is_bipartite => {
            Ok(names.vertex(&format!("{} {}", SIDES[side], id.map_or(name.into(), |id| id.to_string()))))
        }
        (Some(_), Some(id)) => Ok(id as u32 - 1),
        _ => Ok(names.vertex(name)),
    };
    for (line, text) in numbered(document.text).filter(|(_, text)| !text.trim_start().starts_with(['%', '#']))
    {
        let fields = fields(text);
        let edge = match fields[..] {
            [] => continue,
            [from, to, ..] => vertex(from, 0).and_then(|from| Ok((from, vertex(to, 1)?))),
            _ => Err(Problem::in_row("a vertex is missing")),
        };
        found += 1;
        if let Some(edge) = remarks.row(line, edge)? {
            edges.push(edge);
            events
                .extend(is_dynamic.then(|| event(&fields)).transpose().map_err(|problem| problem.at(line))?);
        }
    }
    if let Some((claimed, _)) = counts.filter(|&(claimed, _)| found < claimed) {
        return Err(wrong_count("edges", claimed, found).at(2));
    } else if edges.is_empty() && counts.is_none() {
        return Err(remarks.nothing_read("edges", "Check that the file was written in full"));
    }
    if is_dynamic {
        remarks.note("edges come and go in this network, and it was read as it stands at the end");
        edges = surviving(edges, events, kind == "sym");
    }
    let (mut pairs, labels) = match declared {
        Some(declared) if !is_bipartite => (Pairs { pairs: edges, ..declared }, Labels::Numbered(1)),
        _ => {
            for (side, size) in SIDES.iter().zip(sizes.unwrap_or_default()) {
                (1..=size).for_each(|id| _ = names.vertex(&format!("{side} {id}")));
            }
            names.finish(edges)?
        }
    };
    pairs.flow = if is_bipartite {
        Flow::TwoSided(["the left vertex".into(), "the right".into()])
    } else {
        Flow::arrows(kind == "asym")
    };
    pairs.finish(labels, &format!("KONECT edge list ({kind}), with any weights dropped"), settings, remarks)
}
