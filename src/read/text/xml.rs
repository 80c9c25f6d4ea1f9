//! Walking through XML. Only the five built-in entities and character references are expanded, so nothing
//! outside the file is ever read.

use super::lines::line_at;
use crate::read::error::{Outcome, Problem};
use crate::read::limits::DEEPEST;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion, escape};
use std::borrow::Cow;
use std::fmt::Display;

/// The name of the first element, without its prefix.
pub fn root(text: &str) -> Option<String> {
    let mut reader = Reader::from_str(text.trim_start().starts_with('<').then_some(text)?);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => return Some(tag.local_name().into_inner().into()),
            Event::Eof => return None,
            _ => {}
        }
    }
}

fn malformed(error: impl Display) -> Problem {
    Problem::damaged(format!("the XML is malformed: {error}"))
}

pub struct Element<'a> {
    tag: BytesStart<'a>,
    pub offset: usize,
}

impl Element<'_> {
    pub fn name(&self) -> &str {
        self.tag.local_name().into_inner()
    }

    pub fn attribute(&self, name: &str) -> Outcome<Option<Cow<'_, str>>> {
        let found = self.tag.try_get_attribute(name).map_err(malformed)?;
        found
            .map(|attribute| attribute.normalized_value(XmlVersion::Implicit1_0).map_err(malformed))
            .transpose()
    }

    pub fn required(&self, name: &str) -> Outcome<Cow<'_, str>> {
        self.attribute(name)?.ok_or_else(|| Problem::damaged(format!("this {} has no {name}", self.name())))
    }
}

pub enum Step<'a, 'b> {
    /// An element, and those that it lies in.
    Enter(&'b Element<'a>, &'b [Element<'a>]),
    /// The end of an element, with the text after its last child.
    Leave(&'b Element<'a>, &'b str),
}

pub fn walk<'a>(text: &'a str, mut visit: impl FnMut(Step<'a, '_>) -> Outcome<()>) -> Outcome<()> {
    let (mut reader, mut open, mut content) = (Reader::from_str(text), Vec::<Element>::new(), String::new());
    reader.config_mut().expand_empty_elements = true;
    loop {
        let offset = reader.buffer_position() as usize;
        let here = |problem: Problem| problem.at(line_at(text, offset));
        match reader.read_event().map_err(|error| here(malformed(error)))? {
            Event::Start(_) if open.len() == DEEPEST => return Err(here(Problem::too_deep())),
            Event::Start(tag) => {
                let element = Element { tag, offset };
                visit(Step::Enter(&element, &open)).map_err(here)?;
                open.push(element);
                content.clear();
            }
            Event::End(_) => {
                let element = open.pop().ok_or_else(|| here(malformed("a tag closes nothing")))?;
                visit(Step::Leave(&element, &content)).map_err(here)?;
                content.clear();
            }
            Event::Text(part) => content.push_str(&part.into_inner()),
            Event::CData(part) => content.push_str(&part.into_inner()),
            // An entity of the file's own could stand for nodes and edges.
            Event::GeneralRef(name) => {
                content.push_str(&escape::unescape(&format!("&{};", name.into_inner())).map_err(|error| {
                    here(Problem::new(
                        format!("entities are not expanded: {error}"),
                        "Write its text in its place",
                    ))
                })?)
            }
            Event::Eof if open.is_empty() => return Ok(()),
            Event::Eof => return Err(here(malformed("it ends within an element"))),
            _ => {}
        }
    }
}
