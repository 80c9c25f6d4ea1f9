//! Building a peeling. A construction chooses each layer's leaders, and gives an interval to each role.

use crate::data::adjacency::Adjacency;
use crate::data::peeling::{Layer, NEVER, Peeling, Touched, USUAL_SHAPES, usual_shape};
use crate::search::budget::{Budget, OrHalt};
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, collect, filled};

/// What a vertex is to one layer, whose leaders come in up to three groups.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Role {
    pub is_resource: bool,
    /// By an earlier layer. Then it is no leader, and near none.
    pub is_settled: bool,
    /// The group that it is in.
    pub group: Option<u8>,
    /// For each group, the number within it of a leader that this vertex is or meets.
    pub near: [Option<u32>; 3],
}

pub struct Peeler<'a> {
    /// For a web, its links.
    pub graph: &'a Adjacency,
    pub peeling: Peeling,
    /// All are the default between layers.
    roles: Vec<Role>,
}

impl<'a> Peeler<'a> {
    pub fn new(graph: &'a Adjacency, first_resource: Option<usize>) -> Result<Peeler<'a>> {
        let count = graph.vertex_count();
        let split = first_resource.unwrap_or(count);
        let peeling = Peeling { settled_in: filled(count, NEVER)?, split, layers: Vec::new() };
        Ok(Peeler { graph, peeling, roles: filled(count, Role::default())? })
    }

    pub fn remains(&self, vertex: u32) -> bool {
        self.peeling.settled_in[vertex as usize] == NEVER
    }

    /// Adds a layer. `side` gives a role's interval in each of its dimensions.
    pub fn settle(
        &mut self,
        groups: &[&[u32]],
        dimension: usize,
        side: impl Fn(Role, usize) -> Extent,
        budget: &Budget,
    ) -> OrHalt<()> {
        let vertices = self.give_roles(groups)?;
        let mut roles = filled(USUAL_SHAPES as usize, Role::default())?;
        for (is_settled, is_resource) in [(false, false), (false, true), (true, false), (true, true)] {
            roles[usual_shape(is_settled, is_resource) as usize] =
                Role { is_settled, is_resource, ..Role::default() };
        }
        let mut touched = collect(vertices.iter().map(|&vertex| Touched { vertex, shape: 0 }))?;
        for Touched { vertex, shape } in &mut touched {
            let is_resource = *vertex as usize >= self.peeling.split;
            let role = Role { is_resource, ..std::mem::take(&mut self.roles[*vertex as usize]) };
            // A leader's neighbours come together, and mostly share a shape.
            if roles.last() != Some(&role) {
                roles.try_push(role)?;
            }
            *shape = roles.len() as u32 - 1;
        }
        touched.sort_unstable_by_key(|touched| touched.vertex);
        let shapes =
            collect((0..roles.len() * dimension).map(|at| side(roles[at / dimension], at % dimension)))?;
        let steps = 60 * touched.len() + 10 * shapes.len();
        let layer = self.peeling.layers.len() as u32;
        groups.iter().copied().flatten().for_each(|&leader| self.peeling.settled_in[leader as usize] = layer);
        let first_dimension = self.peeling.dimension();
        self.peeling.layers.try_push(Layer { first_dimension, dimension, shapes, touched })?;
        budget.spend(steps)
    }

    /// To the leaders and their remaining neighbours, which it returns.
    fn give_roles(&mut self, groups: &[&[u32]]) -> Result<Vec<u32>> {
        let mut vertices = Vec::new();
        for (group, leaders) in groups.iter().enumerate() {
            for (number, &leader) in (0..).zip(*leaders) {
                let settled_in = &self.peeling.settled_in;
                for vertex in self.graph.closed(leader).filter(|&near| settled_in[near as usize] == NEVER) {
                    let role = &mut self.roles[vertex as usize];
                    if role.near == [None; 3] {
                        vertices.try_push(vertex)?;
                    }
                    role.near[group] = Some(number);
                }
                self.roles[leader as usize].group = Some(group as u8);
            }
        }
        Ok(vertices)
    }
}
