//! GEXF, in any version. Nested nodes are vertices like any other.

use crate::read::build::common::*;
use crate::read::text::xml;
use crate::read::text::xml::Step;

pub fn is_signed(document: &Document) -> bool {
    xml::root(document.text).is_some_and(|root| root == "gexf")
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (mut graph, mut default) = (Declared::new(document.text), None);
    xml::walk(document.text, |step| {
        let Step::Enter(element, [.., parent]) = step else { return Ok(()) };
        match (parent.name(), element.name()) {
            (_, "graph") => {
                let is_directed =
                    element.attribute("defaultedgetype")?.is_some_and(|kind| kind == "directed");
                if default.replace(is_directed).is_some() {
                    return Err(Problem::several_graphs());
                } else if element.attribute("mode")?.is_some_and(|mode| mode == "dynamic") {
                    remarks.note(
                        "the graph changes over time, and was read with every node and edge that it ever has",
                    );
                }
            }
            ("nodes", "node") => {
                _ = graph.node(
                    &element.required("id")?,
                    element.attribute("label")?.as_deref(),
                    element.offset,
                )?
            }
            ("edges", "edge") => {
                let (source, target) = (element.attribute("source")?, element.attribute("target")?);
                let is_directed =
                    element.attribute("type")?.map_or(default == Some(true), |kind| kind == "directed");
                graph.edge([source.as_deref(), target.as_deref()], is_directed, element.offset)?;
            }
            (_, name @ ("node" | "edge")) => {
                return Err(Problem::damaged(format!("this {name} is not within a list of {name}s")));
            }
            _ => {}
        }
        Ok(())
    })?;
    if default.is_none() {
        return Err(Problem::damaged("there is no graph element").at(1));
    }
    graph.finish("GEXF", settings, remarks)
}
