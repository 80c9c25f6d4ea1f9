//! `--svg`.

use crate::harness::*;
use roxmltree::{Document, Node};

fn texts(picture: &Document) -> Vec<String> {
    let elements = picture.descendants().filter(|node| node.has_tag_name("text"));
    elements.filter_map(|node| node.text().map(String::from)).collect()
}

/// The coloured element that has this title.
fn titled<'a>(picture: &'a Document, tag: &str, title: &str) -> Node<'a, 'a> {
    let is_titled = |node: &Node| node.first_element_child().and_then(|child| child.text()) == Some(title);
    picture.descendants().rfind(|node| node.has_tag_name(tag) && is_titled(node)).unwrap()
}

#[test]
fn rectangles_meet_as_the_arcs_do_and_share_their_colours() {
    let names = ["<script>", "a & b", "\"c\"", "d", "aside"];
    let file = "name,start,end\n<script>,5,12\na & b,11,18\n\"\"\"c\"\"\",17,23\nd,22,6\naside,8,9\n";
    let svg = run("a.csv", file, "--circle 24 --svg").out;
    let picture = Document::parse(&svg).unwrap();
    let rectangles = names.map(|name| titled(&picture, "rect", name));
    for (name, rectangle) in names.iter().zip(rectangles) {
        assert_eq!(
            rectangle.attribute("fill").unwrap(),
            titled(&picture, "path", name).attribute("stroke").unwrap()
        );
    }
    let number = |v: usize, name| rectangles[v].attribute(name).unwrap().parse::<f64>().unwrap();
    let reaches = |u, v| {
        number(u, "x") + number(u, "width") > number(v, "x")
            && number(u, "y") + number(u, "height") > number(v, "y")
    };
    let pairs = (0..5).flat_map(|u| (u + 1..5).map(move |v| (u, v)));
    assert!(pairs.filter(|&(u, v)| reaches(u, v) && reaches(v, u)).eq([
        (0, 1),
        (0, 3),
        (0, 4),
        (1, 2),
        (2, 3)
    ]));
    assert!(texts(&picture).contains(&"★ <script>".into()) && texts(&picture).contains(&"aside".into()));
}

#[test]
fn a_large_answer_is_cut_down_and_says_so() {
    let rows: String = (0..500).map(|v| format!("\x01{v},{v},{}\n", v + 249)).collect();
    let svg = run("a.csv", format!("name,start,end\n{rows}"), "--circle 500 --svg").out;
    let texts = texts(&Document::parse(&svg).unwrap());
    assert!(texts.iter().any(|text| text.contains("of 500 and 6 of 250 dimensions")), "{texts:?}");
}

#[test]
fn the_smallest_graphs_are_drawn() {
    for graph in ["?", "@", "A_", "A?"] {
        let svg = run("a.g6", graph, "--svg").out;
        assert!(Document::parse(&svg).is_ok() && !svg.contains("NaN"), "{svg}");
    }
}

#[test]
fn the_picture_goes_to_a_file_but_never_over_the_input() {
    let folder = tempfile::tempdir().unwrap();
    let (input, output) = (folder.path().join("a.g6"), folder.path().join("a.svg"));
    std::fs::write(&input, "Cl\n").unwrap();
    let draw = |to| command().arg(&input).arg("--svg").arg(to).output().unwrap().status.code();
    assert_eq!((draw(&input), draw(&output)), (Some(2), Some(0)));
    assert_eq!(std::fs::read_to_string(&output).unwrap(), run_path(&input, "--svg").out);
    assert_refused("a.g6", "Cl\nCl\n", "--svg", &["several graphs"]);
}
