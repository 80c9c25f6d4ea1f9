//! What stands beside or in place of an edge's two vertices, and could change the graph.

use crate::harness::*;

#[test]
fn rows_that_may_be_no_edges_are_refused_and_the_advice_settles_them() {
    let visits = "plant,pollinator,visits\np,x,3\np,y,0\nq,z,1\n";
    let melted = "a x 1\na y 0\nb x 0\nb y 2\n";
    let graphs = "graph,source,target\n1,a,b\n1,b,c\n2,a,c\n";
    for (content, advice, flags, expected) in [
        (visits, "--weight 3", "--weight 3", (5, 2)),
        (visits, "give --ignore 3", "--ignore visits", (5, 3)),
        (melted, "--weight 3", "--weight 3", (4, 2)),
        (melted, "--ignore 3", "--ignore 3", (4, 4)),
        ("from,to,connected\na,b,TRUE\nb,c,FALSE\n", "--weight 3", "--weight connected", (3, 1)),
        (graphs, "--where 1=VALUE", "--where graph=1", (3, 2)),
        (graphs, "--ignore 1", "--ignore 1", (3, 3)),
        ("source,target,op\na,b,add\nb,c,add\na,b,remove\n", "remain", "--ignore op", (3, 2)),
        ("source,target\na,b;c\nb,c\n", "list of vertices", "--literal-names", (4, 2)),
        (
            "predator,prey\nfox,\"hare, vole\"\nowl,\"rat, vole\"\n",
            "list of vertices",
            "--literal-names",
            (4, 2),
        ),
        (
            "a\teats\tx\na\teats\ty\nb\teats\tx\n",
            "column 3 could hold vertices",
            "--source 1 --target 3 --no-header",
            (4, 3),
        ),
        ("from,to\nfox,hare\ngrass,NA\n", "missing value", "--literal-names", (4, 2)),
        ("0 1 1\n1 0 0\n1 0 0\n\n0 1 0\n1 0 1\n0 1 0\n", "matrix", "--format edges --ignore 3", (2, 1)),
        ("source,target,weight\na,b,0\nb,c,2\nc,d,1\n", "--ignore 3", "--ignore 3", (4, 3)),
        ("source,target,sign\na,b,1\nb,c,-1\n", "--where", "--where sign>0", (2, 1)),
        ("1 2 0\n2 3 2\n3 4 1\n", "--weight 3", "--weight 3", (4, 2)),
    ] {
        assert_advice_settles(content, advice, flags, expected);
    }
    assert_refused("a.csv", "source,target\n1,7,8\n2,8,9\n", "", &["one name short"]);
    assert_refused("a.txt", "a b 1\nb c many\n", "--weight 3", &["line 2", "not a weight"]);
    assert_refused("a.konect", "% sym weighted\n1 2 0\n", "--weight 3", &["--weight does not apply"]);
}

#[test]
fn harmless_data_and_names_are_read() {
    for (content, expected) in [
        ("source,target,id\na,b,0\na,c,1\na,d,2\nb,c,3\nb,d,4\nc,d,5\n", (4, 6)),
        ("a b 0\na c 1\na d 2\nb c 3\nb d 4\nc d 5\n", (4, 6)),
        ("source,target,edge\na,b,0\nb,c,1\nc,d,2\nd,e,3\n", (5, 4)),
        ("source,target,sex\na,x,F\na,y,F\nb,x,F\nb,y,F\n", (4, 4)),
        ("from,to\nZA,NA\nNA,BW\n", (3, 2)),
        ("from,to\n\"Li, A\",\"Li, B\"\n\"Li, B\",Li\n", (3, 2)),
        ("source,target\n1,2.0\n2,3.0\n3,\n", (3, 2)),
        ("# Nodes: 6 Edges: 2\n0\t1\n1\t3\n", (6, 2)),
    ] {
        assert_eq!(counts("a.txt", content, ""), expected, "{content}");
    }
    assert_refused("a.txt", "# Nodes: 6 Edges: 9\n0\t1\n1\t3\n", "", &["promises 9 edges"]);
}
