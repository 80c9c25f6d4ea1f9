//! The graph formats against their specifications, and files that must not be taken for edge lists.

use crate::harness::*;
use serde_json::json;

/// Each uses the corners of its format that a careless reader would miss.
#[test]
fn every_format_gives_the_square_and_says_which_it_is() {
    for (format, content) in [
        (
            "gml",
            "# note\nCreator \"node [ id 9 ]\" graph[ directed 1 edge[source 4 target 1] node[id 1 graphics[id 7] label \"a]\"]\nnode[id 2] node[id 3] node[id 4] edge[source 1 target 2]edge[target 2 source 3]edge[source 3 target 4]]",
        ),
        (
            "graphml",
            "<!DOCTYPE graphml [<!ENTITY e \"x\">]><g:graphml xmlns:g='u'><g:graph><g:node id='a&amp;'><g:data key='k'><node id='z'/></g:data></g:node><g:node id='b'><g:graph><g:node id='c'/><g:edge source='b' target='c'/></g:graph></g:node><g:node id='d'/><!-- <edge source='b' target='d'/> --><g:edge source='a&#38;' target='b'/><g:edge source='c' target='d'/><g:edge source='d' target='a&amp;'/></g:graph></g:graphml>",
        ),
        (
            "gexf",
            "<?xml version='1.0'?>\n<gexf><graph><nodes><node id='1'><nodes><node id='2'/></nodes></node><node id='3'/><node id='4'/></nodes><edges><edge source='1' target='2'/><edge source='2' target='3'/><edge source='3' target='4'/><edge source='4' target='1' type='directed'/></edges></graph></gexf>",
        ),
        (
            "pajek",
            "% note\n*Network n\n*Vertices 4\n2 \"b c\" 0.1 0.2\n*Arcs :1 \"r\"\n1 2 0.5 c Red\n*Edgeslist\n3 2 4\n*edges\n4 1\n*Partition p\n*Vertices 4\n1\n1\n2\n2\n",
        ),
        ("pajek", "*Vertices 4\n*Matrix\n0 1 0 2 0 0\n1 0\n0 0 0 1\n0 0 0 0\n"),
        ("metis", "% note\n4 4 011 2\n7 7 2 3 4 1\n7 7 1 3 3 1\n% between\n7 7 2 1 4 1\n7 7 1 1 3 1\n"),
        ("pace", "c note\np td 4 4\n1 2\nc between\n2 3\n3 4\n1 4\n"),
        (
            "dot",
            "/* a -> c */ strict DiGraph \"g\" { node [shape=box]; rankdir=LR\n# 1 \"f\"\né:p:n -> \"b\" + \"\\\"\" [label=<<b>x -- y</b>>][] // é -> c\n subgraph s { c } subgraph s {} -> { \"b\\\"\"; -1.5 }; -1.5 -> \"é\" }",
        ),
        (
            "node-link",
            r#"{"graph": {"nodes": 9}, "edges": [{"source": [0, 1], "target": 1}, {"source": 1, "target": "c"}, {"source": "c", "target": "d"}, {"source": "d", "target": [0,1]}], "nodes": [{"id": [0,1]}, {"id": 1}, {"id": "c"}, {"id": "d"}]}"#,
        ),
        (
            "node-link",
            r#"{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}, {"name": "d"}], "links": [{"source": 0, "target": 1}, {"source": 1, "target": 2}, {"source": 2, "target": 3}, {"source": 3, "target": 0}]}"#,
        ),
        (
            "konect",
            "% sym dynamic\n1 3 -1 9\n3 1 +1 2\n1 2\t1 1\n2 3 1 1\n3 4 1 1\n4 1 1 1\n4 1 -1 2\n1 4 1 3\n",
        ),
        ("adjlist", "a b\nb c\nc\nd a c\n"),
        ("edges", "a b road 5\nb c rail 2\nc d road 1\nd a ferry 3\n"),
        ("edges", "1\t2\n2 3\n3\t4\n4 1\n"),
        ("edges", "1 2\t0.5\n2 3\t1\n3 4\t2\n4 1\t7\n"),
        ("matrix", "0 2.5 0 7\n2.5 0 3 0\n0 3 0 4\n7 0 4 0\n"),
        ("matrix", ",A,B,C,D\na,0,1,0,0\nb,0,0,1,0\nc,0,0,0,1\nd,1,0,0,0\n"),
        ("matrix", ",Aa.b,Bb.c,X3c,Dd..d.\nAa b,0,1,0,0\nBb c,0,0,1,0\n3c,0,0,0,1\nDd (d),1,0,0,0\n"),
    ] {
        let answer = answer("unnamed", content, "");
        assert_eq!(
            (&answer["read"]["format"], pairs(&answer)),
            (&json!(format), SQUARE.to_vec()),
            "{content}"
        );
        assert_pairs("a.txt", content, &format!("--format {format}"), &SQUARE);
    }
}

#[test]
fn two_sets_of_vertices_stay_apart() {
    for (content, flags, expected) in [
        ("*Vertices 5 2\n*Matrix\n1 0 1\n0 0 1\n", "", (5, 3)),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 2\n1 1\n2 2\n", "", (5, 2)),
        ("plant,x,y,z\na,12,0,3\nb,0,0,7\n", "", (5, 3)),
        (",A1,A2,A3\nP1,1,0,0\nP2,0,1,0\nP3,0,0,1\n", "--bipartite", (6, 3)),
        (",A1,A2,A3\nP1,1,0,0\nP2,0,1,0\nP3,0,0,1\n", "--square", (3, 0)),
        ("x y z\na 1 0 1\nb 0 1 0\n", "", (5, 3)),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1\n", "--bipartite", (7, 6)),
    ] {
        assert_eq!(counts("a.txt", content, flags), expected, "{content}");
    }
}

#[test]
fn advice_leads_to_the_right_graph() {
    for (content, advice, flags, expected) in [
        ("link,one,other\nL1,a,b\nL2,b,c\nL3,c,a\n", "--header", "--source one --target other", (3, 3)),
        ("a\tknows\tb\nb\tknows\tc\nc\tlikes\ta\n", "--source", "--source 1 --target 3 --no-header", (3, 3)),
        ("from,to\nspring,autumn\nsummer,winter\n", "--format edges", "--format edges", (4, 2)),
        ("plant,visitor\n1,1\n1,2\n", "different things", "--format edges --bipartite", (3, 2)),
        ("a\tb\nNew York\nb\tc\n", "--literal-names", "--literal-names", (4, 2)),
        ("5\n0 1\n1 2\n", "--header", "--header", (5, 2)),
        ("5\n2\n0 1\n1 2\n", "--header", "--header", (5, 2)),
        ("bait\tcatch\np\tq\nq\tr\n", "--header", "--header", (3, 2)),
        ("a b c\nb c d e\nd e\n", "--format adjlist", "--format adjlist", (5, 6)),
        ("1 2 3\n2 3 4\n3 4 1\n4\n", "--format edges or --format adjlist", "--format adjlist", (4, 5)),
        (
            "from,to,start,end\na,b,1:00,2:00\nb,c,3:00,4:00\n",
            "--format arcs or --format edges",
            "--format arcs",
            (2, 0),
        ),
    ] {
        assert_advice_settles(content, advice, flags, expected);
    }
    assert_refused("a.txt", "a b c\nb c d e\nd e\n", "--skip-invalid", &["adjlist"]);
    assert_refused("a.txt", "1 2\n2 3 4\n3 5 6\n", "--skip-invalid", &["adjlist"]);
    assert_refused("a.txt", "n=5\n0 1\n1 2\n", "", &["counts the vertices"]);
    assert_eq!(counts("a.graph", "1 2\n2 3\n3 1\n", ""), (3, 3));
    assert_refused("a.csv", ",one,other\n0,7,8\n1,8,9\n", "--header --format edges", &["--source"]);
}

#[test]
fn damaged_and_foreign_files_are_refused_by_name() {
    let deep = |open: &str, start: &str| format!("{start}{}", open.repeat(100_000));
    let entity = "<!DOCTYPE g [<!ENTITY e SYSTEM \"a.txt\">]>\n<graphml><graph>";
    let cases: [(&str, &[&str]); 30] = [
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", &["line 3", "\"2\""]),
        ("graph [ node [ id 1 ]\nnode [ id 1 ] ]", &["line 2", "two nodes"]),
        ("graph [ node [ id 1 ]", &["never closed"]),
        ("graph [ ]\ngraph [ ]", &["line 2", "second graph"]),
        (&deep("a [ ", "graph [ "), &["limit"]),
        (&deep("{", "graph "), &["limit"]),
        (&deep("<a>", "<gexf>"), &["limit"]),
        (&format!("{entity}<node id='&e;'/></graph></graphml>"), &["line 2", "malformed"]),
        (&format!("{entity}&e;</graph></graphml>"), &["line 2", "not expanded"]),
        ("<graphml><graph><node id='a'/>", &["ends within"]),
        ("<graphml><graph><hyperedge/></graph></graphml>", &["hyperedge"]),
        ("graph { a -- b\nb -> c }", &["line 2", "--"]),
        ("graph { a -- b", &["never closed"]),
        ("*Vertices 2\n*Edges\n1 3\n", &["line 3", "no vertex"]),
        ("*Vertices 2\n*Matrix\n0 1 1\n", &["line 2", "promises 4"]),
        ("p tw 3 2\n1 2\n", &["promises 2"]),
        (",x,y,Total\na,1,0,1\nb,0,0,0\n", &["totals"]),
        (",a,b,c,d\na,0,1,0,0\nb,1,0,1,0\n", &["missing"]),
        ("a b\nb,c\nc d\nd a\n", &["line 2", "another delimiter"]),
        ("<svg></svg>", &["XML", "\"svg\""]),
        ("{\"type\": \"FeatureCollection\", \"features\": []}", &["GeoJSON"]),
        ("{\"a\": 1}\n{\"a\": 2}\n", &["JSON Lines"]),
        ("DL n=3\ndata:\n1 2\n", &["UCINET"]),
        ("LEDA.GRAPH\nvoid\nvoid\n", &["LEDA"]),
        ("1 a\n2 b\n#\n1 2\n", &["Trivial Graph Format"]),
        ("# a\nb\n# b\nc\n", &["LGL"]),
        ("0 2\n1 {}\n2 {}\n1 1\n2 {}\n2 0\n", &["multiline"]),
        ("p cnf 2 1\n1 -2 0\n", &["formula"]),
        (">seq one\nACGT\n", &["FASTA"]),
        ("It is a truth, or so\nthey say in all the books that we have read.\n", &["line"]),
    ];
    cases.iter().for_each(|(content, parts)| assert_refused("a.txt", content, "", parts));
    assert_refused("a.graph", "3 2\n2\n1 3\n1\n", "", &["line 4", "vertex 3 lists 1"]);
    assert_eq!(counts("a.edges", "graph [ node [ id 1 ] ]", ""), (1, 0));
}
