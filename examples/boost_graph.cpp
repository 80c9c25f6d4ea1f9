// From a Boost.Graph graph to boxes, or to the reason why it is not circular-arc.

#include <boost/graph/adjacency_list.hpp>
#include <boost/range/iterator_range.hpp>
#include <boxicity.hpp>
#include <iostream>

using BoostGraph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;

static void show(const BoostGraph& input) {
    boxicity::Graph graph(num_vertices(input));
    for (const auto edge : boost::make_iterator_range(edges(input))) {
        graph.add_edge(source(edge, input), target(edge, input));
    }
    try {
        const boxicity::Boxes boxes = boxicity::represent(graph);
        std::cout << "dimension " << boxes.dimension() << ", lower bound " << boxes.lower_bound() << '\n';
        for (std::size_t vertex = 0; vertex < boxes.vertex_count(); ++vertex) {
            std::cout << vertex << ':';
            for (const auto [low, high] : boxes.box(vertex)) std::cout << " [" << low << ", " << high << ']';
            std::cout << '\n';
        }
    } catch (const boxicity::Error& error) {
        std::cout << error.what() << ':';
        for (const std::size_t vertex : error.witness().vertices) std::cout << ' ' << vertex;
        std::cout << '\n';
    }
}

int main() try {
    BoostGraph graph;
    for (std::size_t vertex = 0; vertex < 5; ++vertex) add_edge(vertex, (vertex + 1) % 5, graph);
    show(graph);

    // The cycle covers the circle, which leaves no room for a vertex that meets none of it.
    add_vertex(graph);
    show(graph);
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
