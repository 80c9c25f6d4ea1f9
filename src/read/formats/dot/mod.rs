//! Graphviz DOT. Every node is a vertex, edges are as they are drawn, and an edge to a subgraph goes to each of its nodes.

mod tokens;

use crate::read::build::common::*;
use crate::read::limits::DEEPEST;
use crate::read::text::lines::line_of;
use tokens::{Token, Tokens};

/// Edges between groups multiply. A file may make this many, and one more for each of its bytes.
const MOST_MULTIPLIED: usize = 1 << 24;

/// The attributes that change what an edge says.
#[derive(Clone, Copy, Default)]
struct Look {
    is_invisible: bool,
    is_backward: bool,
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    token: Token<'a>,
    arrow: &'static str,
    names: Names,
    edges: Vec<(u32, u32)>,
    /// The nodes of each named subgraph, which can be opened again.
    subgraphs: HashMap<String, Vec<u32>>,
    room: usize,
    /// That of edges in this block, unless they have their own.
    look: Look,
    /// What is drawn in place of a node's name.
    labels: HashMap<String, String>,
}

pub fn is_signed(document: &Document) -> bool {
    Parser::new(document.text).heading().is_ok()
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let mut parser = Parser::new(document.text);
    parser.graph().map_err(|problem| {
        problem.at(line_of(document.text, parser.tokens.rest).min(document.text.lines().count() as u64))
    })?;
    let (mut pairs, mut labels) = parser.names.finish(parser.edges)?;
    if settings.directed_by().is_some() {
        let names: Vec<_> = (0..pairs.vertex_count).map(|vertex| labels.get(vertex).into_owned()).collect();
        let drawn = names.iter().map(|name| parser.labels.get(name).unwrap_or(name).as_str());
        if drawn.clone().collect::<HashSet<_>>().len() == names.len() {
            labels = Labels::named(drawn);
        }
    }
    pairs.flow = Flow::arrows(parser.arrow == "->");
    pairs.finish(labels, "DOT, with its edges as they are drawn", settings, remarks)
}

impl<'a> Parser<'a> {
    fn new(text: &'a str) -> Self {
        let (names, edges, subgraphs) = Default::default();
        Parser {
            tokens: Tokens { rest: text },
            token: Token::End,
            arrow: "--",
            names,
            edges,
            subgraphs,
            room: MOST_MULTIPLIED + text.len(),
            look: Look::default(),
            labels: HashMap::new(),
        }
    }

    fn advance(&mut self) -> Outcome<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.tokens.next()?))
    }

    fn accept(&mut self, token: Token) -> Outcome<bool> {
        if self.token == token { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn name(&mut self) -> Outcome<String> {
        match self.advance()? {
            Token::Name(name) => Ok(name.into()),
            Token::End => Err(Problem::damaged("the graph is never closed")),
            _ => Err(Problem::damaged("a name is missing")),
        }
    }

    /// Up to the opening brace, which stays the token in hand.
    fn heading(&mut self) -> Outcome<()> {
        self.advance()?;
        self.accept(Token::Keyword("strict"))?;
        let is_directed = self.accept(Token::Keyword("digraph"))?;
        let has_keyword = is_directed || self.accept(Token::Keyword("graph"))?;
        if has_keyword && matches!(self.token, Token::Name(_)) {
            self.advance()?;
        }
        self.arrow = if is_directed { "->" } else { "--" };
        if has_keyword && self.token == Token::Mark("{") {
            Ok(())
        } else {
            Err(Problem::damaged("it does not start with \"graph {\" or \"digraph {\""))
        }
    }

    fn graph(&mut self) -> Outcome<()> {
        self.heading()?;
        self.block(0)?;
        self.accept(Token::Mark(";"))?;
        match self.token {
            Token::End => Ok(()),
            Token::Keyword(_) => Err(Problem::several_graphs()),
            _ => Err(Problem::damaged("there is more after the end of the graph")),
        }
    }

    /// Statements in braces. Returns their nodes, unless they are the whole graph.
    fn block(&mut self, depth: usize) -> Outcome<Vec<u32>> {
        if depth == DEEPEST {
            return Err(Problem::too_deep());
        } else if !self.accept(Token::Mark("{"))? {
            return Err(Problem::damaged("a { is missing"));
        }
        let (mut members, outer_look) = (Vec::new(), self.look);
        while !self.accept(Token::Mark("}"))? {
            if !self.accept(Token::Mark(";"))? {
                self.statement(depth, &mut members)?;
                members.truncate(if depth == 0 { 0 } else { usize::MAX });
            }
        }
        self.look = outer_look;
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }

    fn statement(&mut self, depth: usize, members: &mut Vec<u32>) -> Outcome<()> {
        if self.accept(Token::Keyword("edge"))? {
            self.look = self.attributes()?.0;
            return Ok(());
        } else if matches!(self.token, Token::Keyword("graph" | "node")) {
            self.advance()?;
            return self.attributes().map(drop);
        } else if matches!(self.token, Token::Name(_)) && self.tokens.clone().next()? == Token::Mark("=") {
            self.advance()?;
            self.advance()?;
            return self.name().map(drop);
        }
        let mut is_node = matches!(self.token, Token::Name(_));
        let mut tails = self.operand(depth)?;
        members.extend(&tails);
        let mut edges = Vec::new();
        while self.accept(Token::Mark(self.arrow))? {
            let heads = self.operand(depth)?;
            self.spend(tails.len().saturating_mul(heads.len()))?;
            edges.extend(tails.iter().flat_map(|&tail| heads.iter().map(move |&head| (tail, head))));
            members.extend(&heads);
            tails = heads;
            is_node = false;
        }
        if matches!(self.token, Token::Mark("--" | "->")) {
            return Err(Problem::damaged(format!("the edges of this graph must be written {}", self.arrow)));
        }
        let (look, label) = self.attributes()?;
        if let Some(label) = label.filter(|label| is_node && !label.is_empty()) {
            self.labels.extend(tails.iter().map(|&node| (self.names.name(node).into(), label.clone())));
        }
        let drawn = edges.into_iter().filter(|_| !look.is_invisible);
        self.edges
            .extend(drawn.map(|(tail, head)| if look.is_backward { (head, tail) } else { (tail, head) }));
        Ok(())
    }

    fn spend(&mut self, edges: usize) -> Outcome<()> {
        let too_many = || {
            Problem::new(
                format!("its groups multiply to more than the limit of {MOST_MULTIPLIED} edges"),
                "List the edges one by one",
            )
        };
        self.room = self.room.checked_sub(edges).ok_or_else(too_many)?;
        Ok(())
    }

    /// A subgraph, or nodes with commas between them.
    fn operand(&mut self, depth: usize) -> Outcome<Vec<u32>> {
        if self.accept(Token::Keyword("subgraph"))? && self.token != Token::Mark("{") {
            let name = self.name()?;
            let mut members =
                if self.token == Token::Mark("{") { self.block(depth + 1)? } else { Vec::new() };
            let earlier = self.subgraphs.remove(&name).unwrap_or_default();
            self.spend(earlier.len())?;
            members.extend(earlier);
            self.subgraphs.insert(name, members.clone());
            return Ok(members);
        } else if self.token == Token::Mark("{") {
            return self.block(depth + 1);
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.accept(Token::Mark(","))? {
            let name = self.name()?;
            nodes.push(self.names.vertex(&name));
            // A port, and a point of the compass.
            while self.accept(Token::Mark(":"))? {
                self.name()?;
            }
        }
        Ok(nodes)
    }

    /// The look of the block's edges, as these attributes change it, and their label.
    fn attributes(&mut self) -> Outcome<(Look, Option<String>)> {
        let mut look = self.look;
        let mut label = None;
        let mut before = [Token::End, Token::End];
        while self.accept(Token::Mark("["))? {
            while !self.accept(Token::Mark("]"))? {
                let token = self.advance()?;
                match (&before, &token) {
                    ([Token::Name(key), Token::Mark("=")], Token::Name(value)) => match &**key {
                        "style" => look.is_invisible = value.contains("invis"),
                        "dir" => look.is_backward = value == "back",
                        "label" if !value.contains("\\N") => label = Some(value.replace("\\n", " ")),
                        _ => {}
                    },
                    (_, Token::Name(_) | Token::Keyword(_) | Token::Mark("=" | "," | ";")) => {}
                    _ => return Err(Problem::damaged("a list of attributes is never closed")),
                }
                before.rotate_left(1);
                before[1] = token;
            }
        }
        Ok((look, label))
    }
}
