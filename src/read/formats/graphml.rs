//! GraphML. The nodes and edges of nested graphs belong to the one graph.

use crate::read::build::common::*;
use crate::read::text::xml;
use crate::read::text::xml::Step;

pub fn is_signed(document: &Document) -> bool {
    xml::root(document.text).is_some_and(|root| root == "graphml")
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (mut graph, mut has_graph, mut label_key) = (Declared::new(document.text), false, None);
    // For each graph that is open, whether its edges are directed; and the nodes that are open.
    let (mut defaults, mut nodes, mut depth_in_data) = (Vec::new(), Vec::new(), 0);
    xml::walk(document.text, |step| {
        match step {
            // Data can hold any XML at all, with names like ours.
            Step::Enter(element, _) if depth_in_data > 0 || ["data", "default"].contains(&element.name()) => {
                depth_in_data += 1
            }
            Step::Leave(element, text) if depth_in_data > 0 => {
                depth_in_data -= 1;
                let is_label = depth_in_data == 0
                    && label_key.is_some()
                    && element.attribute("key")?.as_deref() == label_key.as_deref();
                if let Some(&vertex) = nodes.last().filter(|_| is_label || element.name() == "NodeLabel") {
                    graph.relabel(vertex, text);
                }
            }
            Step::Enter(element, _) => match element.name() {
                "key" if element.attribute("for")?.is_some_and(|owner| owner == "node") => {
                    let name = element.attribute("attr.name")?.unwrap_or_default().to_lowercase();
                    if name == "label" || (name == "name" && label_key.is_none()) {
                        label_key = Some(element.required("id")?.into_owned());
                    }
                }
                "graph" if defaults.is_empty() && std::mem::replace(&mut has_graph, true) => {
                    return Err(Problem::several_graphs());
                }
                "graph" => {
                    defaults.push(element.attribute("edgedefault")?.is_some_and(|kind| kind == "directed"))
                }
                "node" => nodes.push(graph.node(&element.required("id")?, None, element.offset)?),
                "edge" => {
                    let stated = element.attribute("directed")?.map(|value| value == "true" || value == "1");
                    let (source, target) = (element.attribute("source")?, element.attribute("target")?);
                    let is_directed = stated.unwrap_or(defaults.last() == Some(&true));
                    graph.edge([source.as_deref(), target.as_deref()], is_directed, element.offset)?;
                }
                "hyperedge" => {
                    return Err(Problem::new("a hyperedge has no place in a graph", "Replace it by edges"));
                }
                "locator" | "include" => {
                    return Err(Problem::new("part of the graph is in another file", "Put it into this one"));
                }
                _ => {}
            },
            Step::Leave(element, _) if element.name() == "graph" => _ = defaults.pop(),
            Step::Leave(element, _) if element.name() == "node" => _ = nodes.pop(),
            Step::Leave(..) => {}
        }
        Ok(())
    })?;
    if !has_graph {
        return Err(Problem::damaged("there is no graph element").at(1));
    }
    graph.finish("GraphML", settings, remarks)
}
