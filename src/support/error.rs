//! The library's error type and size limits.

/// The most arcs in a model, and the most vertices in a graph: 2^27.
pub const MAX_VERTICES: usize = 1 << 27;

/// The most edges that can be added to one graph, repeats included: 2^31 - 1.
pub const MAX_EDGES: usize = (1 << 31) - 1;

/// The most vertices in one piece that must be searched: 2^18.
///
/// A piece is what is left once twins, components and joins are taken apart. Circular-arc pieces have
/// no such limit.
pub const MAX_SEARCHED_VERTICES: usize = 1 << 18;

/// The most vertices, species or elements of a fit, which keeps a few bits for every pair: 2^14.
pub const MAX_PAIRED_VERTICES: usize = 1 << 14;

/// The most elements of a partial order that may be left once its twins and chains are contracted: 2^15.
pub const MAX_KERNEL_ELEMENTS: usize = 1 << 15;

/// The result of any call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call failed. A failed call leaves its inputs as they were.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The circumference is zero, negative, infinite or NaN.
    #[error("the circumference must be finite and above zero, but is {0:?}")]
    InvalidCircumference(f64),

    /// An end of an arc is infinite or NaN.
    #[error("arc {arc} (counted from 0) has an end that is not finite")]
    EndNotFinite {
        /// The vertex that the arc would have been.
        arc: usize,
    },

    /// A half-open arc starts and ends at one point.
    #[error(
        "half-open arc {arc} (counted from 0) starts where it ends, so it could be empty or the whole circle"
    )]
    AmbiguousArc {
        /// The vertex that the arc would have been.
        arc: usize,
    },

    /// The cut is infinite or NaN.
    #[error("the cut must be finite, but is {0:?}")]
    CutNotFinite(f64),

    /// Row offsets that fall, overrun the columns, or are not one more than the vertices.
    #[error("the offsets of row {row} are missing, falling or past the end of the columns")]
    InvalidOffsets {
        /// The first bad row.
        row: usize,
    },

    /// No such vertex.
    #[error("vertex {vertex} is out of range: there are {count}, counted from 0")]
    VertexOutOfRange {
        /// The vertex asked for.
        vertex: usize,
        /// How many there are.
        count: usize,
    },

    /// No such dimension.
    #[error("dimension {dimension} is out of range: there are {count}, counted from 0")]
    DimensionOutOfRange {
        /// The dimension asked for.
        dimension: usize,
        /// How many there are.
        count: usize,
    },

    /// The input is past [`MAX_VERTICES`], [`MAX_EDGES`] or [`MAX_SEARCHED_VERTICES`].
    #[error("too many {what}: the limit is {limit}")]
    TooLarge {
        /// Such as "arcs", "vertices" or "edges".
        what: &'static str,
        /// The limit that was passed.
        limit: usize,
    },

    /// An allocation failed.
    #[error("out of memory")]
    OutOfMemory,

    /// The progress callback asked to stop.
    #[error("cancelled by the progress callback")]
    Cancelled,

    /// The graph has no arc model. [`find_witness`](crate::find_witness) shows why.
    #[error("use boxicity_search, since the graph is not a circular-arc graph")]
    NotCircularArc,

    /// Algorithm 2 does not apply to this model, or at this cut.
    #[error(
        "Algorithm 2 needs a cut whose arcs leave part of the circle uncovered, with any second cut in that part; \
         the default method works on every model"
    )]
    NoSuitablePoint,

    /// Verification found two boxes that disagree with the input.
    #[error("vertices {first} and {second} {}", if *adjacent {
        "are adjacent, but their boxes do not meet"
    } else {
        "are not adjacent, but their boxes meet"
    })]
    WrongPair {
        /// One vertex of the pair.
        first: usize,
        /// The other.
        second: usize,
        /// Whether they are adjacent in the input.
        adjacent: bool,
    },

    /// Verification was given a result and an input of different sizes.
    #[error("the result has {boxes} boxes, but the input has {vertices} vertices")]
    SizeMismatch {
        /// Boxes in the result.
        boxes: usize,
        /// Vertices in the input.
        vertices: usize,
    },

    /// The effort or the time limit is negative, infinite or NaN.
    #[error("the {what} must be finite and not negative, but is {value:?}")]
    InvalidAmount {
        /// "effort" or "time limit".
        what: &'static str,
        /// What was given.
        value: f64,
    },

    /// A link names a consumer or a resource that the web lacks.
    #[error("{what} {index} is out of range: there are {count}, counted from 0")]
    SpeciesOutOfRange {
        /// "consumer" or "resource".
        what: &'static str,
        /// The number that was given.
        index: usize,
        /// How many there are.
        count: usize,
    },

    /// Boxes from elsewhere have a side whose low end lies past its high end.
    #[error("the box of vertex {vertex} is empty in dimension {dimension}, both counted from 0")]
    EmptySide {
        /// Whose box it is.
        vertex: usize,
        /// The dimension of the side.
        dimension: usize,
    },

    /// There are labels, but not one for each vertex.
    #[error("there are {labels} labels for {vertices} vertices")]
    LabelMismatch {
        /// How many were given.
        labels: usize,
        /// How many are needed.
        vertices: usize,
    },

    /// The pairs of a partial order go round. [`Poset::find_cycle`](crate::Poset::find_cycle) gives the whole cycle.
    #[error(
        "elements {first} and {second} (counted from 0) are each below the other, so this is no partial order"
    )]
    Cyclic {
        /// An element of the cycle.
        first: usize,
        /// The next.
        second: usize,
    },

    /// A trait has no finite value for a resource.
    #[error("trait {number} has no finite value for resource {resource}, both counted from 0")]
    MissingTrait {
        /// Which trait.
        number: usize,
        /// The resource.
        resource: usize,
    },

    /// The arguments do not go together. The text says why.
    #[error("{0}")]
    Unsuitable(&'static str),

    /// The file for checkpoints cannot be written.
    #[error("the checkpoint cannot be written: {0}")]
    Unwritable(std::io::ErrorKind),

    /// The effort or the time ran out before there was anything to give.
    #[error("the effort or the time ran out")]
    OutOfEffort,

    /// A lower bound is above a dimension that was reached. One of them is false, so this is a bug.
    #[error("internal error: the lower bound of {lower} is above the dimension of {upper}")]
    CrossedBounds {
        /// The lower bound.
        lower: usize,
        /// The dimension.
        upper: usize,
    },

    /// A step of a proof fails, or a shape is not what the question asks for.
    #[error("{0}")]
    Unproved(&'static str),
}

impl From<std::collections::TryReserveError> for Error {
    fn from(_: std::collections::TryReserveError) -> Self {
        Error::OutOfMemory
    }
}

pub fn check_vertex(vertex: usize, count: usize) -> Result<()> {
    if vertex < count { Ok(()) } else { Err(Error::VertexOutOfRange { vertex, count }) }
}

pub fn check_kernel(count: usize) -> Result<()> {
    check_room(
        "elements in an order, once its twins and chains are contracted",
        0,
        count,
        MAX_KERNEL_ELEMENTS,
    )
}

/// Refuses `extra` more items if they would take `held` past `limit`.
pub fn check_room(what: &'static str, held: usize, extra: usize, limit: usize) -> Result<()> {
    if extra <= limit - held { Ok(()) } else { Err(Error::TooLarge { what, limit }) }
}
