//! A short way to write boxes with very many dimensions, in each of which most vertices are alike.
//!
//! The dimensions come in *layers*. Each layer *settles* a few vertices, its *leaders*, by parting them from all that
//! they must miss. It lists only the vertices that it *touches*. All others have one of four usual shapes, so the whole
//! takes O(n + m) memory for each dimension of its longest layer.

use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{collect, copied, filled, try_collect};

/// The layer of a vertex that none settles.
pub const NEVER: u32 = u32::MAX;
/// A layer's first shapes, which [`usual_shape`] numbers.
pub const USUAL_SHAPES: u32 = 4;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Peeling {
    /// The layer of which each vertex is a leader.
    pub settled_in: Vec<u32>,
    /// A web's first resource. A graph has none, so this is its number of vertices.
    pub split: usize,
    pub layers: Vec<Layer>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Layer {
    pub first_dimension: usize,
    pub dimension: usize,
    /// One shape after another, each with an interval for each dimension.
    pub shapes: Vec<Extent>,
    /// By rising vertex.
    pub touched: Vec<Touched>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Touched {
    pub vertex: u32,
    pub shape: u32,
}

pub fn usual_shape(is_settled: bool, is_resource: bool) -> u32 {
    2 * u32::from(is_settled) + u32::from(is_resource)
}

impl Layer {
    /// The first dimension after its own.
    pub fn end(&self) -> usize {
        self.first_dimension + self.dimension
    }

    pub fn shape(&self, shape: u32) -> &[Extent] {
        &self.shapes[shape as usize * self.dimension..][..self.dimension]
    }
}

impl Peeling {
    pub fn dimension(&self) -> usize {
        self.layers.last().map_or(0, Layer::end)
    }

    /// The shape that a vertex has in a layer that does not touch it.
    pub fn usual_shape(&self, vertex: usize, layer: usize) -> u32 {
        usual_shape((self.settled_in[vertex] as usize) < layer, vertex >= self.split)
    }

    fn layer_of(&self, dimension: usize) -> usize {
        self.layers.partition_point(|layer| layer.end() <= dimension)
    }

    pub fn extent(&self, vertex: usize, dimension: usize) -> Extent {
        let at = self.layer_of(dimension);
        let layer = &self.layers[at];
        let found = layer.touched.binary_search_by_key(&(vertex as u32), |touched| touched.vertex);
        let shape = found.map_or_else(|_| self.usual_shape(vertex, at), |place| layer.touched[place].shape);
        layer.shape(shape)[dimension - layer.first_dimension]
    }

    /// Every vertex's interval in one dimension, in O(n).
    pub fn axis(&self, dimension: usize) -> Result<Vec<Extent>> {
        let at = self.layer_of(dimension);
        let layer = &self.layers[at];
        let side = |shape| layer.shape(shape)[dimension - layer.first_dimension];
        let mut axis = collect((0..self.settled_in.len()).map(|vertex| side(self.usual_shape(vertex, at))))?;
        layer.touched.iter().for_each(|touched| axis[touched.vertex as usize] = side(touched.shape));
        Ok(axis)
    }

    /// For a graph: the same boxes, with vertex v now called `names[v]`.
    pub fn renamed(mut self, names: &[u32]) -> Result<Peeling> {
        let mut settled_in = filled(names.len(), NEVER)?;
        names.iter().zip(&self.settled_in).for_each(|(&name, &layer)| settled_in[name as usize] = layer);
        for layer in &mut self.layers {
            layer.touched.iter_mut().for_each(|touched| touched.vertex = names[touched.vertex as usize]);
            layer.touched.sort_unstable_by_key(|touched| touched.vertex);
        }
        Ok(Peeling { settled_in, ..self })
    }

    pub fn try_clone(&self) -> Result<Peeling> {
        let copy = |layer: &Layer| {
            Ok(Layer { shapes: copied(&layer.shapes)?, touched: copied(&layer.touched)?, ..*layer })
        };
        Ok(Peeling {
            settled_in: copied(&self.settled_in)?,
            split: self.split,
            layers: try_collect(self.layers.iter().map(copy))?,
        })
    }
}
