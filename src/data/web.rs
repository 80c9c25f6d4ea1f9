//! A food web as the caller builds it.

use super::graph::Graph;
use crate::support::error::{Error, MAX_VERTICES, Result, check_room};

/// Who eats what. Consumers and resources are numbered apart, each from 0, so a species that eats and is
/// eaten has a number on both sides. Repeated links are ignored.
#[derive(Clone, Debug)]
pub struct Web {
    pub(crate) consumer_count: usize,
    /// The consumers, then the resources.
    pub(crate) links: Graph,
}

impl Web {
    /// A web with no links.
    pub fn new(consumer_count: usize, resource_count: usize) -> Result<Web> {
        check_room("species", 0, consumer_count, MAX_VERTICES)?;
        check_room("species", consumer_count, resource_count, MAX_VERTICES)?;
        Ok(Web { consumer_count, links: Graph::new(consumer_count + resource_count)? })
    }

    /// The number of consumers.
    pub fn consumer_count(&self) -> usize {
        self.consumer_count
    }

    /// The number of resources.
    pub fn resource_count(&self) -> usize {
        self.links.vertex_count() - self.consumer_count
    }

    /// Adds all of these `(consumer, resource)` links, or none if one is refused.
    pub fn add_links(&mut self, links: impl IntoIterator<Item = (usize, usize)>) -> Result<()> {
        let consumers = self.consumer_count;
        let resources = self.resource_count();
        let within = |what, index, count| match index < count {
            true => Ok(index),
            false => Err(Error::SpeciesOutOfRange { what, index, count }),
        };
        self.links.add_checked(links.into_iter().map(|(consumer, resource)| {
            Ok((
                within("consumer", consumer, consumers)?,
                consumers + within("resource", resource, resources)?,
            ))
        }))
    }

    pub(crate) fn try_clone(&self) -> Result<Web> {
        Ok(Web { links: self.links.try_clone()?, ..*self })
    }

    /// Each `[consumer, resource]` link once, rising.
    pub(crate) fn distinct_links(&self) -> Result<Vec<[u32; 2]>> {
        let mut links = self.links.distinct_edges()?;
        links.iter_mut().for_each(|[_, resource]| *resource -= self.consumer_count as u32);
        Ok(links)
    }

    /// The links as a graph, whose vertices are the consumers and then the resources.
    pub fn links(&self) -> &Graph {
        &self.links
    }
}
