"""
Turns a graph into axis-parallel boxes, in few dimensions, so that two boxes meet exactly
when their vertices are adjacent.

Give a [`BoxGraph`](@ref), an adjacency matrix or a graph of Graphs.jl to [`search`](@ref), or an
[`ArcModel`](@ref) to [`represent`](@ref).
Vertices and dimensions count from 1.
"""
module Boxicity

using Libdl: Libdl
using Serialization: Serialization
using SparseArrays: SparseMatrixCSC, issparse, nonzeros, nzrange, rowvals, sparse

# `add_edge!`, `save`, `load` and other common words are left out, because other packages export them.
export ArcModel, BoxGraph, Boxes, BoxicityError
export add_arc!, add_arcs!, add_edges!, circumference, count_edges, is_half_open, vertex_count
export search, search_cubes, search_web, search_order, best_so_far
export represent, bounds, verify, find_model, find_witness, classify
export dimension, lower_bound, is_optimal, evidence, evidence_window, evidence_parts, separating_dimension

include("library.jl")
include("errors.jl")
include("handles.jl")
include("options.jl")
include("model.jl")
include("graph.jl")
include("tables.jl")
include("web.jl")
include("poset.jl")
include("boxes.jl")
include("owners.jl")
include("solve.jl")
include("answers.jl")
include("fit.jl")

__init__()::Nothing = bind_library(find_library(get(ENV, "BOXICITY_LIBRARY", ""), places()))

end
