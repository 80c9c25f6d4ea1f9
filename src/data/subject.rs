//! A question about one of the caller's inputs.

use super::graph::Graph;
use super::model::ArcModel;
use super::poset::Poset;
use super::task::Question;
use super::web::Web;

#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Boxes(&'a Graph),
    Cubes(&'a Graph),
    Arcs(&'a ArcModel),
    Web(&'a Web),
    Order(&'a Poset),
}

impl Subject<'_> {
    pub fn question(self) -> Question {
        match self {
            Subject::Boxes(_) | Subject::Arcs(_) => Question::Boxes,
            Subject::Cubes(_) => Question::Cubes,
            Subject::Web(web) => Question::Web { consumers: web.consumer_count() },
            Subject::Order(_) => Question::Order,
        }
    }

    pub fn vertex_count(self) -> usize {
        match self {
            Subject::Boxes(graph) | Subject::Cubes(graph) => graph.vertex_count(),
            Subject::Arcs(model) => model.arcs().len(),
            Subject::Web(web) => web.links().vertex_count(),
            Subject::Order(poset) => poset.element_count(),
        }
    }
}
