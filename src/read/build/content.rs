//! What reading gives.

use super::arcs::{Arcs, Dial};
use super::labels::Labels;
use crate::read::value::common::*;
use boxicity::{Graph, Poset, Web};

/// One model, graph or web, with what people should know about how it was read.
pub struct Input {
    pub content: Content,
    pub labels: Labels,
    /// The file's first edge, or its first link with the consumer first.
    pub first_pair: Option<[u32; 2]>,
    /// If a web came as a matrix, the names of its resources and of its consumers, with or without links.
    pub cells: Option<[Vec<String>; 2]>,
    /// If an order came as a formal context, how many of its first elements are the objects.
    pub objects: Option<usize>,
    /// From tables of traits: the traits, and for each vertex its species and any group.
    pub traits: Vec<Measured>,
    pub species: Vec<usize>,
    pub groups: Vec<String>,
    /// If the file is a saved answer, that answer, checked.
    pub saved: Option<Box<boxicity::Answer>>,
    pub format: Format,
    /// The format and its conventions, in words.
    pub convention: String,
    /// Its line, in a format that holds one graph a line.
    pub line: Option<u64>,
    /// That line itself, if it is to be kept.
    pub text: Option<Vec<u8>>,
    /// These two are about the file up to here.
    pub notes: Vec<String>,
    pub skipped: u64,
}

/// A trait, as [`boxicity::Trait`] describes it.
pub struct Measured {
    pub name: String,
    pub values: Vec<f64>,
    pub is_text: bool,
    pub only: Option<boxicity::Role>,
}

impl Input {
    pub fn new(content: Content, labels: Labels, convention: String) -> Input {
        let (first_pair, saved, line, text, notes, skipped) = Default::default();
        Input {
            content,
            labels,
            first_pair,
            cells: None,
            objects: None,
            traits: Vec::new(),
            species: Vec::new(),
            groups: Vec::new(),
            saved,
            format: Format::Edges,
            convention,
            line,
            text,
            notes,
            skipped,
        }
    }

    pub fn saved(answer: boxicity::Answer, convention: &str) -> Outcome<Input> {
        let input =
            Input::new(Content::saved(answer.input())?, Labels::saved(answer.labels()), convention.into());
        Ok(Input { saved: Some(Box::new(answer)), format: Format::Answer, ..input })
    }
}

/// No edge or link is there twice.
pub enum Content {
    Arcs(Arcs),
    Graph(Graph),
    Web(Web),
    Order(Poset),
}

impl Content {
    fn saved(input: &boxicity::Input) -> Outcome<Content> {
        let distinct = |graph: &Graph, order: fn([u32; 2]) -> [u32; 2]| {
            let mut pairs: Vec<_> =
                graph.edges().iter().copied().map(order).filter(|[a, b]| a != b).collect();
            pairs.sort_unstable();
            pairs.dedup();
            pairs.into_iter().map(|[a, b]| (a as usize, b as usize))
        };
        Ok(match input {
            boxicity::Input::Arcs(model) => Content::Arcs(Arcs {
                model: model.clone(),
                cut: None,
                first: None,
                dial: Dial::Plain(model.circumference()),
            }),
            boxicity::Input::Graph(saved) => {
                let mut graph = Graph::new(saved.vertex_count())?;
                graph.add_edges(distinct(saved, |[a, b]| [a.max(b), a.min(b)]))?;
                Content::Graph(graph)
            }
            boxicity::Input::Web(saved) => {
                let mut web = Web::new(saved.consumer_count(), saved.resource_count())?;
                web.add_links(
                    distinct(saved.links(), |link| link)
                        .map(|(eater, food)| (eater, food - saved.consumer_count())),
                )?;
                Content::Web(web)
            }
            boxicity::Input::Order(poset) => Content::Order(poset.clone()),
            _ => return Err(Problem::new("it answers an unknown question", "Use a later release")),
        })
    }

    /// Whether both are one graph, web or order, with the same numbers for their vertices.
    pub fn is_same(&self, other: &Content) -> bool {
        let has_same_pairs = match (self, other) {
            (Content::Graph(graph), Content::Graph(other)) => graph.edges() == other.edges(),
            (Content::Web(web), Content::Web(other)) => web.links().edges() == other.links().edges(),
            (Content::Order(poset), Content::Order(other)) => poset.pairs() == other.pairs(),
            _ => false,
        };
        has_same_pairs && self.vertex_count() == other.vertex_count()
    }

    pub fn vertex_count(&self) -> usize {
        match self {
            Content::Arcs(arcs) => arcs.model.arcs().len(),
            Content::Graph(graph) => graph.vertex_count(),
            Content::Web(web) => web.links().vertex_count(),
            Content::Order(poset) => poset.element_count(),
        }
    }

    /// The pairs that meet, the edges, the links, or the pairs of an order as they were given.
    pub fn pair_count(&self) -> boxicity::Result<u64> {
        match self {
            Content::Arcs(arcs) => arcs.model.edge_count(),
            Content::Graph(graph) => Ok(graph.edges().len() as u64),
            Content::Web(web) => Ok(web.links().edges().len() as u64),
            Content::Order(poset) => Ok(poset.pairs().len() as u64),
        }
    }
}
