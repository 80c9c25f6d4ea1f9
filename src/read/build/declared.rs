//! Graphs that declare their nodes, in any order beside the edges that name them.

use super::content::Input;
use super::labels::Labels;
use super::names::Names;
use super::pairs::{Flow, Pairs};
use crate::read::text::lines::line_at;
use crate::read::value::common::*;

/// Each node and edge comes with the place in `text` at which to report it.
pub struct Declared<'a> {
    text: &'a str,
    ids: Names,
    /// For each id, its vertex, or else where an edge first named it.
    vertices: Vec<Result<u32, usize>>,
    labels: Vec<String>,
    edges: Vec<(u32, u32)>,
    has_undirected: bool,
    has_directed: bool,
}

impl<'a> Declared<'a> {
    pub fn new(text: &'a str) -> Self {
        let (vertices, labels, edges) = Default::default();
        Declared {
            text,
            ids: Names::default(),
            vertices,
            labels,
            edges,
            has_undirected: false,
            has_directed: false,
        }
    }

    pub fn problem(&self, cause: impl Into<String>, offset: usize) -> Problem {
        Problem::damaged(cause).at(line_at(self.text, offset))
    }

    fn id(&mut self, id: &str, offset: usize) -> u32 {
        let number = self.ids.vertex(id);
        self.vertices.resize(self.ids.len(), Err(offset));
        number
    }

    /// Returns its vertex.
    pub fn node(&mut self, id: &str, label: Option<&str>, offset: usize) -> Outcome<usize> {
        let (number, vertex) = (self.id(id, offset), self.labels.len());
        if std::mem::replace(&mut self.vertices[number as usize], Ok(vertex as u32)).is_ok() {
            return Err(self.problem(format!("two nodes have the id {}", quoted(id)), offset));
        }
        self.labels.push(id.into());
        label.inspect(|label| self.relabel(vertex, label));
        Ok(vertex)
    }

    pub fn relabel(&mut self, vertex: usize, label: &str) {
        if !label.trim().is_empty() {
            self.labels[vertex] = label.trim().into();
        }
    }

    pub fn edge(&mut self, ends: [Option<&str>; 2], is_directed: bool, offset: usize) -> Outcome<()> {
        let [Some(from), Some(to)] = ends else {
            return Err(self.problem("an edge lacks its source or its target", offset));
        };
        let edge = (self.id(from, offset), self.id(to, offset));
        self.edges.push(edge);
        self.set_directed(self.has_directed || is_directed, self.has_undirected || !is_directed);
        Ok(())
    }

    pub fn set_directed(&mut self, has_directed: bool, has_undirected: bool) {
        (self.has_directed, self.has_undirected) = (has_directed, has_undirected);
    }

    pub fn finish(self, format: &str, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
        let vertex = |id: u32| {
            let cause = || format!("an edge names {}, but no node has that id", quoted(self.ids.name(id)));
            self.vertices[id as usize].map_err(|offset| self.problem(cause(), offset))
        };
        let mut pairs = Pairs::new(self.labels.len() as u128)?;
        pairs.pairs =
            self.edges.iter().map(|&(from, to)| Ok((vertex(from)?, vertex(to)?))).collect::<Outcome<_>>()?;
        pairs.flow =
            Flow::arrows(self.has_directed && !(self.has_undirected && settings.directed_by().is_some()));
        let labels = Labels::named(self.labels.iter().map(String::as_str));
        pairs.finish(
            labels,
            &format!("{format}, with any weights and other attributes dropped"),
            settings,
            remarks,
        )
    }
}
