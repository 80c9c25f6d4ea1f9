//! The step from the pairs that a file lists to a simple undirected graph.

use super::content::{Content, Input};
use super::directed;
use super::labels::Labels;
use crate::read::limits::MOST_UNLISTED;
use crate::read::table::headings::FLOW;
use crate::read::value::common::*;
use boxicity::{Graph, MAX_VERTICES};

/// What the order within a pair means.
#[derive(Clone, Default)]
pub enum Flow {
    #[default]
    Undirected,
    /// The format does not say whether it means anything.
    Unstated,
    /// From the first to the second, which are called so. In a food web the first is eaten.
    Directed([String; 2]),
    /// The same between two sets of vertices, where it only tells the sets apart.
    TwoSided([String; 2]),
}

impl Flow {
    pub fn arrows(is_directed: bool) -> Flow {
        if is_directed {
            Flow::Directed(["an arrow's tail".into(), "its head".into()])
        } else {
            Flow::Undirected
        }
    }

    pub fn of_matrix(is_square: bool) -> Flow {
        (if is_square { Flow::Directed } else { Flow::TwoSided })(["the row".into(), "the column".into()])
    }
}

/// Ordered pairs of vertices, as a file lists them.
#[derive(Default)]
pub struct Pairs {
    pub vertex_count: usize,
    pub pairs: Vec<(u32, u32)>,
    pub flow: Flow,
}

impl Pairs {
    /// Refuses a claim past the limit before anything is allocated for it.
    pub fn new(vertex_count: u128) -> Outcome<Pairs> {
        if vertex_count > MAX_VERTICES as u128 {
            let cause = format!("the graph claims {vertex_count} vertices, but the limit is {MAX_VERTICES}");
            return Err(Problem::new(cause, "Check that number, or use a smaller graph"));
        }
        Ok(Pairs { vertex_count: vertex_count as usize, ..Pairs::default() })
    }

    /// The same for a count in the header of `text`, which must be long enough to list all but a million.
    pub fn counted(vertex_count: u128, text: &str) -> Outcome<Pairs> {
        let pairs = Pairs::new(vertex_count)?;
        if vertex_count > MOST_UNLISTED + text.len() as u128 {
            let cause = format!(
                "it counts {vertex_count} vertices in {} bytes, but the limit for those that are not listed is {MOST_UNLISTED}",
                text.len()
            );
            return Err(Problem::new(cause, "Check that the file is complete, or correct the count"));
        }
        Ok(pairs)
    }

    pub fn push(&mut self, from: usize, to: usize) {
        self.pairs.push((from as u32, to as u32));
    }

    /// Where the format does not say, a pair points from its first vertex to its second.
    pub fn state_flow(&mut self) {
        if matches!(self.flow, Flow::Unstated) {
            self.flow = Flow::Directed(["the first of a pair".into(), "the second".into()]);
        }
    }

    /// Makes each pair point the other way.
    pub fn turn(&mut self) {
        self.pairs.iter_mut().for_each(|pair| *pair = (pair.1, pair.0));
        self.state_flow();
        if let Flow::Directed(roles) | Flow::TwoSided(roles) = &mut self.flow {
            roles.reverse();
        }
    }

    /// Reads a vertex number that counts from 1.
    pub fn vertex(&self, text: &str) -> Outcome<usize> {
        let number = text.parse::<usize>().ok().filter(|number| (1..=self.vertex_count).contains(number));
        let cause =
            || format!("there is no vertex {}: they are numbered 1 to {}", quoted(text), self.vertex_count);
        // A file that is numbered from 0 has no bad rows to skip.
        let problem = || {
            if text == "0" { Problem::new(cause(), "Number them from 1") } else { Problem::in_row(cause()) }
        };
        number.map(|number| number - 1).ok_or_else(problem)
    }

    pub fn edge(&self, from: &str, to: &str) -> Outcome<(u32, u32)> {
        Ok((self.vertex(from)? as u32, self.vertex(to)? as u32))
    }

    /// Sorting makes the result independent of the order of the file's rows.
    pub fn finish(
        mut self,
        mut labels: Labels,
        convention: &str,
        settings: &Settings,
        remarks: &mut Remarks,
    ) -> Outcome<Input> {
        if !settings.drop.is_empty() {
            labels = self.drop_named(&labels, &settings.drop)?;
            remarks.left_out("vertices", settings.drop.iter().map(String::as_str));
        }
        if settings.directed_by().is_none() {
            return self.into_input(labels, convention.into(), remarks);
        }
        if let Some(name) = (0..self.vertex_count)
            .map(|vertex| labels.get(vertex))
            .find(|name| !settings.order && FLOW.has(name))
        {
            remarks
                .note(format!("{} was read as a species; --drop leaves out one that is none", quoted(&name)));
        }
        let (count, (links, how)) = (self.vertex_count, directed::links(self, settings)?);
        if settings.order {
            return directed::order(links, count, labels, format!("{convention}; a partial order, {how}"));
        } else if settings.niche {
            return directed::web(
                links,
                (count, &labels),
                format!("{convention}; a food web, {how}"),
                remarks,
            );
        }
        let (overlaps, labels) = directed::overlaps(links, &labels)?;
        overlaps.into_input(labels, format!("{convention}; niche overlap of the consumers, {how}"), remarks)
    }

    /// Returns the labels of those that stay.
    fn drop_named(&mut self, labels: &Labels, names: &[String]) -> Outcome<Labels> {
        let all = || (0..self.vertex_count).map(|vertex| labels.get(vertex));
        if let Some(name) = names.iter().find(|&name| all().all(|label| label != *name)) {
            let cause = format!("there is no vertex {} to drop", quoted(name));
            return Err(Problem::new(cause, "--edges lists the names"));
        }
        let (mut kept, mut numbers) = (Labels::named([]), 0..);
        let renumbered = |label: Cow<str>| {
            names.iter().all(|name| label != *name).then(|| kept.push(&label)).and_then(|()| numbers.next())
        };
        let places: Vec<Option<u32>> = all().map(renumbered).collect();
        self.pairs = self
            .pairs
            .iter()
            .flat_map(|&(from, to)| places[from as usize].zip(places[to as usize]))
            .collect();
        self.vertex_count = numbers.start as usize;
        Ok(kept)
    }

    fn into_input(mut self, labels: Labels, convention: String, remarks: &mut Remarks) -> Outcome<Input> {
        let count = self.pairs.len();
        self.pairs.retain(|(from, to)| from != to);
        if self.pairs.len() < count {
            remarks.note("loops were left out");
        }
        let first_pair = self.pairs.first().map(|&pair| pair.into());
        let (starts, mut lower) = lower_neighbours(self.pairs, self.vertex_count);
        let mut graph = Graph::new(self.vertex_count)?;
        let mut has_one_way = false;
        for (high, span) in starts.windows(2).enumerate() {
            let row = &mut lower[span[0]..span[1]];
            row.sort_unstable();
            for repeats in row.chunk_by(|a, b| a >> 1 == b >> 1) {
                has_one_way |= repeats.first() == repeats.last();
                graph.add_edge(high, repeats[0] as usize >> 1)?;
            }
        }
        if matches!(self.flow, Flow::Directed(_)) && has_one_way {
            remarks.note("direction was dropped: two vertices are adjacent if either points to the other");
        }
        Ok(Input { first_pair, ..Input::new(Content::Graph(graph), labels, convention) })
    }
}

/// The pairs, grouped by their higher vertex: where each group starts, and the lower vertices. The last bit of those is the direction.
fn lower_neighbours(pairs: Vec<(u32, u32)>, vertex_count: usize) -> (Vec<usize>, Vec<u32>) {
    let mut starts = vec![0; vertex_count + 1];
    pairs.iter().for_each(|&(from, to)| starts[from.max(to) as usize] += 1);
    (0..vertex_count).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
    let mut lower = vec![0; pairs.len()];
    for (from, to) in pairs {
        let start = &mut starts[from.max(to) as usize];
        *start -= 1;
        lower[*start] = from.min(to) << 1 | u32::from(from < to);
    }
    (starts, lower)
}

/// A size in a header.
pub fn size(text: &str) -> Outcome<u128> {
    text.parse::<u64>()
        .map(u128::from)
        .map_err(|_| Problem::new(format!("{} is not a count", quoted(text)), "Correct the header"))
}

pub fn wrong_count(what: &str, claimed: u128, found: u128) -> Problem {
    let cause = format!("the header promises {claimed} {what}, but the file has {found}");
    Problem::new(cause, "Check that the file is complete, or correct the header")
}
