// What boxes are for: a maximum clique of a Boost.Graph graph, checked against Boost's own answer.
//
// Boxes that meet in pairs share a point, so a clique is the boxes over one point. That point can be moved down
// until each coordinate is the low end of a box. Trying those takes O(n^(k + 1)) in k dimensions, where the general
// problem is NP-hard.

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/bron_kerbosch_all_cliques.hpp>
#include <boost/range/iterator_range.hpp>
#include <boxicity.hpp>
#include <cstdlib>
#include <iostream>
#include <numeric>

using BoostGraph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;
using Vertices = std::vector<std::size_t>;

/// The most of these boxes that share a point in every dimension from `first` on.
// NOLINTNEXTLINE(misc-no-recursion): one level for each dimension
static Vertices largest_clique(const boxicity::Boxes& boxes, const Vertices& among, std::size_t first) {
    if (first == boxes.dimension()) return among;
    const std::vector<boxicity::Interval> axis = boxes.axis(first);
    Vertices best;
    for (const std::size_t corner : among) {
        const boxicity::Interval point{axis[corner].low, axis[corner].low};
        Vertices over;
        for (const std::size_t vertex : among) {
            if (axis[vertex].meets(point)) over.push_back(vertex);
        }
        if (over.size() <= best.size()) continue;
        Vertices found = largest_clique(boxes, over, first + 1);
        if (found.size() > best.size()) best = std::move(found);
    }
    return best;
}

/// Stations scattered over a plain, of which those within reach interfere.
static BoostGraph stations(std::size_t count) {
    const auto place = [](std::size_t station, std::size_t step) { return static_cast<int>(station * station * step % 101); };
    BoostGraph graph(count);
    for (std::size_t u = 0; u < count; ++u) {
        for (std::size_t v = 0; v < u; ++v) {
            const int east = place(u, 37) - place(v, 37);
            const int north = place(u + 9, 59) - place(v + 9, 59);
            if (east * east + north * north < 900) add_edge(u, v, graph);
        }
    }
    return graph;
}

int main() try {
    const BoostGraph input = stations(40);
    boxicity::Graph graph(num_vertices(input));
    for (const auto edge : boost::make_iterator_range(edges(input))) {
        graph.add_edge(source(edge, input), target(edge, input));
    }
    const boxicity::Boxes boxes = boxicity::search(graph, boxicity::Options().effort(0.01));

    Vertices all(boxes.vertex_count());
    std::iota(all.begin(), all.end(), 0);
    const Vertices clique = largest_clique(boxes, all, 0);
    std::cout << "From boxes in " << boxes.dimension() << " dimensions, a clique of " << clique.size() << ':';
    for (const std::size_t vertex : clique) std::cout << ' ' << vertex;

    const bool agrees = clique.size() == boost::bron_kerbosch_clique_number(input);
    std::cout << (agrees ? "\nBoost agrees.\n" : "\nBoost finds another size.\n");
    return agrees ? EXIT_SUCCESS : EXIT_FAILURE;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return EXIT_FAILURE;
}
