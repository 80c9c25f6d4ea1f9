"""
Turns a graph into axis-parallel boxes, in few dimensions, so that two boxes meet exactly
when their vertices are adjacent.

Give a [`BoxGraph`](@ref) or an adjacency matrix to [`search`](@ref), or an [`ArcModel`](@ref) to
[`represent`](@ref).
Vertices and dimensions count from 1.
"""
module Boxicity

using Libdl: Libdl
using Serialization: Serialization
using SparseArrays: SparseMatrixCSC, issparse, nonzeros, nzrange, rowvals, sparse

# `add_edge!` is left out because Graphs.jl exports that name.
export ArcModel, BoxGraph, Boxes, BoxicityError
export add_arc!, add_arcs!, add_edges!, circumference, count_edges, is_half_open, vertex_count
export search, represent, bounds, verify, find_model, find_witness, classify
export dimension, lower_bound, is_optimal, evidence, evidence_window, evidence_parts, separating_dimension

include("library.jl")
include("errors.jl")
include("handles.jl")
include("options.jl")
include("model.jl")
include("graph.jl")
include("boxes.jl")
include("owners.jl")
include("solve.jl")

__init__()::Nothing = load(find_library(get(ENV, "BOXICITY_LIBRARY", ""), places()))

end
