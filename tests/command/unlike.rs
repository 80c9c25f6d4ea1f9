//! What is unlike its neighbours is settled or refused.

use crate::harness::*;

#[test]
fn they_are_read_right() {
    for (content, flags, expected) in [
        ("source,target\n#a,x\n#b,x\n#b,y\n", "", (4, 3)),
        ("x #a\ny #a\n#a #b\n#b z\n", "", (5, 4)),
        ("source,target\na,b\n#b,c\nc,a\n", "", (3, 2)),
        ("#my graph\na b\nb c #first\n", "", (3, 2)),
        ("1 2\n#2 3\n3 1\n", "", (3, 2)),
        ("source | target\n:-- | --:\na | b\nb | c\n", "", (3, 2)),
        ("+------+----+\n| from | to |\n+------+----+\n| a    | b  |\n+------+----+\n", "", (2, 1)),
        ("New York -> Boston -> Salem;\nSalem <- Lynn\nTroy\n", "", (5, 3)),
        ("New York: Boston, Salem\nBoston: New York\nSalem:\n", "", (3, 2)),
        ("a: [b, c]\nb: []\nc: [b]\n", "", (3, 3)),
        ("source,target\n1.0,2\n2.0,3e+00\n", "", (3, 2)),
        ("0 00\n00 000\n0 01\n", "", (4, 3)),
        ("\"source\",\"target\"\n\"4\",1,2\n\"7\",2,3\n", "", (3, 2)),
        ("user,movie\n1,1\n1,2\n2,1\n", "--bipartite", (4, 3)),
        ("wasp,moth,fly,bee,plant\n0,1.5,0,3,aster\n1,0,2,0,ivy\n4,0,0,12,sage\n", "", (7, 6)),
        (",Zo\u{eb},Al\nZoe\u{308},0,1\nAl,1,0\n", "", (2, 1)),
        ("gene1,0,1,0\ngene2,1,0,1\ngene3,0,1,0\n", "", (3, 2)),
        ("4\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n", "", (4, 3)),
        ("a b\nb c\nlonely\n", "", (4, 2)),
        ("start,end\n-999,-900\n-950,10\n", "--circle 5000", (2, 1)),
        ("child,parent\na,\nb,a\nc,a\n", "", (3, 2)),
        ("Consumers,Resources\nfox,hare\nowl,hare\n", "", (3, 2)),
        ("predator,prey\nfox,hare\nmoss,\n", "", (3, 1)),
        (",source,target\n0,a,b\n2,b,c\n", "", (3, 2)),
        ("source,target\nv_1_12,a\nv_11_2,a\n", "", (3, 2)),
        ("no,group,1,2,3\n1,algae,0,1,0\n2,snail,0,0,1\n3,fish,0,0,0\n", "", (3, 2)),
        ("prey,fox,owl,hawk\nhare,50%,0%,9%\nvole,50%,100%,0%\n", "", (5, 4)),
        ("start,end\n1:30,25:00\n26:00,50:10\n51:00,52:00\n", "--circle 60:00", (3, 0)),
        ("start,end\n1:30,3:00\n35:59,37:00\n", "", (2, 0)),
        ("1 2\n2 3\n3 4\n4 1\n4 root\n", "", (5, 5)),
        (",a,b,c\nx,2,0,1\ny,3,1,0\nz,0,1,1\n", "", (6, 6)),
        ("1 2\n2 3\n3 1\n4 5\n9\n", "", (6, 4)),
        (",a,b,c\na,0,1,1\nb,,0,0\nc,,,0\n", "", (3, 2)),
        (",a,b,c\na,no,yes,no\nb,yes,no,yes\nc,no,yes,no\n", "", (3, 2)),
        ("plant/visitor,bee,fly\naster,3,12\nivy,7,2\nsage,1,5\n", "", (5, 6)),
        ("species,bee,fly,moth\naster,3,12,0\nivy,7,2,4\nsage,1,5,9\n", "", (6, 8)),
        (r#"{"a":{"b":{},"c":{"weight":2}},"b":{},"c":{}}"#, "", (3, 2)),
        (r#"{"a":{"a":0,"b":1},"b":{"a":1,"b":0},"c":{"a":0}}"#, "", (3, 1)),
        (r#"{"source":["a","b"],"target":["b","c"]}"#, "", (3, 2)),
        (r#"{"edges":[{"from":"a","to":"b"},{"from":"b","to":"c"}]}"#, "", (3, 2)),
        (
            "name,start,end\na,2026-03-02 22:00,06:00\nb,2026-03-03 05:00,09:00\nc,2026-03-02 05:00,09:00\n",
            "",
            (3, 1),
        ),
        ("name,shift\na,07:00-07:30 (+1)\nb,12:00-13:00\n", "", (2, 1)),
        ("name,lon_min,lon_max\na,170,-170\nb,-175,0\n", "", (2, 1)),
        ("crop,year,from,to\na,2024,Mar,May\nb,2024,Apr,Jun\n", "", (2, 1)),
    ] {
        assert_eq!(counts("a.txt", content, flags), expected, "{content}");
    }
}

#[test]
fn they_are_refused_with_their_cause() {
    for (content, flags, cause) in [
        ("4 4 3\n1 2 7\n2 3 7\n3 4 7\n", "", "could count"),
        ("9 4\n1 2\n2 3\n3 4\n4 1\n", "", "first row"),
        ("4 3\nann bob\nbob cy\ncy dee\n", "", "first row"),
        ("1 2\n2 3\n3 4\n4 5\nTotal 4\n", "", "\"Total\" is unlike"),
        ("Friends\nann bob\nbob cy\n", "", "a title or a vertex"),
        ("family,name,a,b,c\nF,x,1,0,1\nF,y,0,1,1\nG,z,1,0,0\nTotal,,2,1,2\n", "--format matrix", "totals"),
        ("a b\nb c\n[edges]\nc d\n", "", "unlike"),
        ("name,west,east\na,10,-20\nb,-5,30\nTotal,5,10\n", "", "totals"),
        ("from,to\nAlona sp,a\nAlona sp.,b\n", "", "another spelling"),
        ("from,to\na,b\nb,-\n", "", "missing value"),
        ("predator,prey\nfox,hare\n,vole\n", "", "a vertex is missing"),
        ("name,start,end\nchr1,,\na,100,200\nchr2,,\nb,150,300\n", "--circle 999", "name the sequence"),
        (
            "name,start,end\nWeek 1,,\na,Mon 9:00,Mon 10:00\nWeek 2,,\nb,Mon 9:00,Mon 10:00\n",
            "",
            "name the week",
        ),
        ("start,end\n70,100\n-999,-999\n", "--circle 365", "line 3: -999 could be a missing value"),
        ("3 10\n1 3\n2 5\n7 9\n", "--circle 10", "could count the arcs"),
        ("a-b\nb-c\nc-d\n", "", "no format"),
        ("pollinator,bee,fly,moth\nplant,,,\naster,1,0,1\nivy,0,1,1\n", "", "is missing"),
        ("start,end\n1:30,3:00\n36:00,37:00\n", "", "no times of day"),
        ("source,target\n7,007\n007,8\n", "", "another spelling"),
        ("source,target\n1.23457E+15,5\n1.23457E+15,6\n", "", "rounded"),
        ("a -> b [weight=2]\nb -> c\n", "", "not one name"),
        ("site,cod,hake,ling,area\nA,1,0,1,2.5\nB,0,1,1,13\nC,1,1,0,7\n", "", "--ignore 5"),
        (",a,b,c,d\nw,1,0,1,0\nx,0,1,1,0\ny,1,0,0,1\nvisits,12,40,7,9\n", "", "row \"visits\""),
        ("name,start,end\na,07:00,07:00\nb,08:00,09:00\n", "", "all the way round"),
        ("crop,year,from,to\na,2023,Mar,May\nb,2024,Apr,Jun\n", "", "\"year\" changes"),
        ("name,start,end\n# Monday\na,60,120\n# Tuesday\nb,90,200\n", "--circle 1440", "name the day"),
        ("% sym weighted\n1 2 0\n", "--format edges --source 2 --target 3", "--source does not apply"),
        (
            "% sym weighted\n1 2 0\n",
            "--format edges --source 1 --target 2 --where 3=1",
            "--where does not apply",
        ),
        ("*Vertices 100000000\n1 \"a\"\n", "", "that are not listed"),
        ("% bip unweighted\n% 1 50000000 50000000\n1 1\n", "", "that are not listed"),
        ("# Nodes: 100000000 Edges: 1\n0 1\n", "", "that are not listed"),
        (
            r#"{"nodes":[{"name":1},{"name":0},{"name":2}],"links":[{"source":0,"target":2}]}"#,
            "",
            "or their places",
        ),
    ] {
        assert_refused("a.txt", content, flags, &[cause]);
    }
}

#[test]
fn a_flag_is_advised_only_if_it_works() {
    let advice = |content: &str| run("a.csv", content, "").err;
    assert!(advice("name,start,end\na,1:00,2:00\nb,x,3:00\nc,2:00,4:00\n").contains("--skip-invalid"));
    assert!(
        !advice("name,start,end\na,1:00,2:00\nb,x,3:00\nc,y,4:00\nd,5:00,6:00\ne,z,7:00\n")
            .contains("--skip-invalid")
    );
    // No advice turns ranges into edges.
    for ranges in ["name,start,end\na,1,2\nb,2,3\n", "crop,weeks\nkale,W44-W09\npea,W22-W30\n"] {
        assert!(!advice(ranges).contains("--header") && !advice(ranges).is_empty(), "{ranges}");
    }
}

#[test]
fn a_long_table_is_spelt_as_all_of_its_rows_show() {
    let long = |row: &str, last: &str| format!("name;start;end\n{}{last}\n", format!("{row}\n").repeat(1500));
    assert_eq!(counts("a.csv", long("a;1;2", "b;1,5;1,750"), "--circle 9").1, 1501 * 1500 / 2);
    assert_eq!(
        counts("a.csv", long("a;01/02/2024;03/02/2024", "b;14/02/2024;15/02/2024"), "").1,
        1500 * 1499 / 2
    );
    assert_eq!(
        counts("a.csv", long("a;01.02.2024;03.02.2024", "b;02.14.2024;02.15.2024"), "").1,
        1501 * 1500 / 2
    );
    assert_refused("a.csv", long("a;1;2", "b;1,500;1.750"), "--circle 9", &["--decimal-mark"]);
}
