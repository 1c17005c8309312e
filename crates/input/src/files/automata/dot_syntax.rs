//! The grammar of Graphviz's DOT: from a text to its nodes and edges, with the attributes that say
//! something about an automaton. It is written here so that depth and size have limits, which a
//! page needs: a parser that overflows its stack takes the page with it.

use std::collections::HashMap;
use std::rc::Rc;

use super::att_builder::{MAX_BYTES, too_large};
use crate::display::clip;

const MAX_DEPTH: usize = 40;
/// The attributes that are kept.
const KEPT_ATTRIBUTES: [&str; 14] = [
    "comment",
    "key",
    "label",
    "xlabel",
    "shape",
    "style",
    "peripheries",
    "width",
    "dir",
    "is_start",
    "initial",
    "is_final",
    "final",
    "accepting",
];

/// A name or a value, without its quotes.
#[derive(Clone, PartialEq)]
pub struct Id {
    pub text: Rc<str>,
    pub is_html: bool,
}

#[derive(Clone, Default)]
pub struct Attributes(Vec<(&'static str, Id)>);

impl Attributes {
    pub fn id(&self, key: &str) -> Option<&Id> {
        let found = self.0.iter().find(|pair| pair.0 == key);
        found.map(|pair| &pair.1)
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.id(key).map(|id| &*id.text)
    }

    fn set(&mut self, key: &str, value: Id) {
        if let Some(key) = KEPT_ATTRIBUTES.iter().find(|kept| **kept == key) {
            self.0.retain(|pair| pair.0 != *key);
            self.0.push((key, value));
        }
    }

    fn add(&mut self, others: &Self) {
        for (key, value) in &others.0 {
            self.set(key, value.clone());
        }
    }

    /// Replaces each escape by its name, which takes from `room`. One that starts a word is LaTeX, as `\Theta` is.
    fn put_in_label(&mut self, names: &[(char, &str)], room: &mut usize) -> Result<(), String> {
        let Some(label) = self
            .id("label")
            .filter(|label| !label.is_html && label.text.contains('\\'))
        else {
            return Ok(());
        };
        let (mut text, mut rest) = (String::new(), &*label.text);
        while let Some((before, escape)) = rest.split_once('\\') {
            let (sign, after) = escape.split_at(escape.chars().next().map_or(0, char::len_utf8));
            let named = names.iter().find(|name| sign.starts_with(name.0));
            match named.filter(|_| !after.starts_with(char::is_lowercase)) {
                Some((_, name)) => {
                    *room = room.checked_sub(name.len()).ok_or_else(too_large)?;
                    text.extend([before, name]);
                }
                None => text.extend([before, "\\", sign]),
            }
            rest = after;
        }
        let text = (text + rest).into();
        self.set(
            "label",
            Id {
                text,
                is_html: false,
            },
        );
        Ok(())
    }

    /// About what it costs to keep and to read them, in bytes.
    fn size(&self) -> usize {
        16 + (self.0.iter().map(|pair| 8 + pair.1.text.len())).sum::<usize>()
    }
}

#[derive(Default)]
pub struct Graph {
    pub name: String,
    /// Graphviz merges the edges between two nodes of a strict graph.
    pub is_strict: bool,
    pub attributes: Attributes,
    pub nodes: Vec<(Rc<str>, Attributes)>,
    pub edges: Vec<([usize; 2], Attributes)>,
}

/// What `node […]` and `edge […]` have set.
#[derive(Clone, Default)]
struct Defaults {
    node: Attributes,
    edge: Attributes,
}

/// A subgraph. One with a name keeps what it has when it is opened again in the same parent.
#[derive(Default)]
struct Subgraph {
    /// What it has set itself. The rest is its parent's, as that is at the time.
    defaults: Defaults,
    nodes: Vec<usize>,
    named: HashMap<Rc<str>, Subgraph>,
}

#[derive(Default)]
struct DotParser<'a> {
    text: &'a str,
    rest: &'a str,
    graph: Graph,
    numbers: HashMap<Rc<str>, usize>,
    /// The edges that have a `key`. Another with the same ends and key is the same edge.
    keyed: HashMap<([usize; 2], Rc<str>), usize>,
    size: usize,
}

fn is_in_name(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_' || c == '.' || !c.is_ascii()
}

/// Whether a text opens a graph, after any comments.
pub fn is_dot(text: &str) -> bool {
    let mut parser = DotParser::new(text);
    parser.header().is_ok_and(|is_directed| {
        // “graph {a, b}” could be prose or an expression.
        is_directed || parser.rest.contains("--") || parser.rest.contains(['=', ';'])
    })
}

pub fn parse(text: &str) -> Result<Graph, String> {
    let mut parser = DotParser::new(text);
    if !parser.header()? {
        return Err("This graph is undirected, so it is no automaton.".into());
    }
    parser.statements(&mut Subgraph::default(), Defaults::default(), 0)?;
    parser.put_names_in_labels()?;
    parser.take(";");
    if parser.rest.is_empty() {
        Ok(parser.graph)
    } else if is_dot(parser.rest) {
        Err("This file has several graphs. Keep one of them.".into())
    } else {
        Err(parser.expected("the end of the file"))
    }
}

impl<'a> DotParser<'a> {
    fn new(text: &'a str) -> Self {
        let mut parser = Self {
            text,
            rest: text,
            ..Self::default()
        };
        parser.advance(0);
        parser
    }

    /// Skips some bytes, and the white space and comments after them.
    fn advance(&mut self, bytes: usize) {
        self.rest = self.rest[bytes..].trim_start();
        loop {
            let (opening, end) = match self.rest.as_bytes() {
                [b'/', b'*', ..] => (2, "*/"),
                [b'/', b'/', ..] | [b'#', ..] => (1, "\n"),
                _ => return,
            };
            let after = self.rest[opening..].split_once(end);
            self.rest = after.map_or("", |parts| parts.1).trim_start();
        }
    }

    fn expected(&self, what: &str) -> String {
        let read = &self.text[..self.text.len() - self.rest.len()];
        let line = read.matches('\n').count() + 1;
        match self.rest.lines().next() {
            Some(found) => format!(
                "Line {line} of this DOT file has “{}” where {what} should be.",
                clip(found, 20)
            ),
            None => format!("This DOT file ends where {what} should be."),
        }
    }

    fn take(&mut self, sign: &str) -> bool {
        let is_there = self.rest.starts_with(sign);
        if is_there {
            self.advance(sign.len());
        }
        is_there
    }

    fn require(&mut self, sign: &str) -> Result<(), String> {
        if self.take(sign) {
            return Ok(());
        }
        Err(self.expected(&format!("“{sign}”")))
    }

    fn keyword(&mut self, word: &str) -> bool {
        let is_there = (self.rest.split_at_checked(word.len())).is_some_and(|(head, tail)| {
            head.eq_ignore_ascii_case(word) && !tail.starts_with(is_in_name)
        });
        if is_there {
            self.advance(word.len());
        }
        is_there
    }

    /// Adds to the estimate of the memory that the graph takes, and fails if that passes the limit.
    fn count_size(&mut self, size: usize) -> Result<(), String> {
        self.size = self.size.saturating_add(size);
        if self.size > 2 * MAX_BYTES {
            return Err(too_large());
        }
        Ok(())
    }

    /// A string in quotes. Only `\"` and a backslash before a line's end are resolved here.
    fn quoted(&mut self, text: &mut String) -> Result<(), String> {
        let mut characters = self.rest.char_indices().skip(1);
        while let Some((at, c)) = characters.next() {
            match c {
                '"' => {
                    self.advance(at + 1);
                    return Ok(());
                }
                '\\' => match characters.next().map(|next| next.1) {
                    Some('"') => text.push('"'),
                    Some('\r') => drop(characters.next()),
                    Some('\n') | None => {}
                    Some(other) => text.extend(['\\', other]),
                },
                _ => text.push(c),
            }
        }
        Err(self.expected("a string with both its quotes"))
    }

    fn id(&mut self) -> Result<Id, String> {
        let (rest, mut text) = (self.rest, String::new());
        let is_html = rest.starts_with('<');
        if rest.starts_with('"') {
            self.quoted(&mut text)?;
            while self.take("+") {
                if !self.rest.starts_with('"') {
                    return Err(self.expected("a string"));
                }
                self.quoted(&mut text)?;
            }
        } else if is_html {
            let mut depth = 0;
            let end = rest.find(|c| {
                depth += i32::from(c == '<') - i32::from(c == '>');
                depth == 0
            });
            let end = end.ok_or_else(|| self.expected("a label with its closing “>”"))?;
            text += &rest[1..end];
            self.advance(end + 1);
        } else {
            let unsigned = rest.strip_prefix('-').unwrap_or(rest);
            let after = unsigned.trim_start_matches(is_in_name);
            if after.len() == unsigned.len() {
                return Err(self.expected("a name"));
            }
            text += &rest[..rest.len() - after.len()];
            self.advance(text.len());
        }
        let text = text.into();
        Ok(Id { text, is_html })
    }

    /// Reads up to the first brace, and tells whether the graph is directed.
    fn header(&mut self) -> Result<bool, String> {
        self.graph.is_strict = self.keyword("strict");
        let is_directed = self.keyword("digraph");
        if !is_directed && !self.keyword("graph") {
            return Err(self.expected("“digraph”"));
        }
        if !self.rest.starts_with('{') {
            self.graph.name = self.id()?.text.to_string();
        }
        self.require("{").map(|()| is_directed)
    }

    fn attributes(&mut self) -> Result<Attributes, String> {
        let mut attributes = Attributes::default();
        while self.take("[") {
            while !self.take("]") {
                let key = self.id()?;
                self.require("=")?;
                attributes.set(&key.text, self.id()?);
                let _ = self.take(",") || self.take(";");
            }
        }
        Ok(attributes)
    }

    /// A node takes the defaults that hold where it is first named.
    fn node(&mut self, name: Rc<str>, defaults: &Defaults) -> Result<usize, String> {
        // A port only says where an edge touches the node.
        while self.take(":") {
            self.id()?;
        }
        if let Some(&number) = self.numbers.get(&name) {
            return Ok(number);
        }
        self.count_size(defaults.node.size())?;
        self.numbers.insert(name.clone(), self.graph.nodes.len());
        self.graph.nodes.push((name, defaults.node.clone()));
        Ok(self.graph.nodes.len() - 1)
    }

    /// Reads a subgraph or a list of nodes, and returns the nodes and whether it was a list. A statement `key = value`
    /// counts as an empty list.
    fn group(
        &mut self,
        parent: &mut Subgraph,
        defaults: &Defaults,
        depth: usize,
    ) -> Result<(Vec<usize>, bool), String> {
        let is_subgraph = self.keyword("subgraph");
        let mut unnamed = Subgraph::default();
        let subgraph = match is_subgraph && !self.rest.starts_with('{') {
            true => parent.named.entry(self.id()?.text).or_default(),
            false => &mut unnamed,
        };
        if is_subgraph || self.rest.starts_with('{') {
            self.require("{")?;
            self.statements(subgraph, defaults.clone(), depth + 1)?;
            self.count_size(subgraph.nodes.len())?;
            return Ok((subgraph.nodes.clone(), false));
        }
        let mut nodes = Vec::new();
        while nodes.is_empty() || self.take(",") {
            let name = self.id()?.text;
            if self.take("=") {
                let value = self.id()?;
                self.graph.attributes.set(&name, value);
                break;
            }
            nodes.push(self.node(name, defaults)?);
        }
        Ok((nodes, true))
    }

    /// Reads past the closing brace. `defaults` are those that hold outside.
    fn statements(
        &mut self,
        subgraph: &mut Subgraph,
        mut defaults: Defaults,
        depth: usize,
    ) -> Result<(), String> {
        if depth > MAX_DEPTH {
            return Err(format!(
                "This graph has more than {MAX_DEPTH} levels of subgraphs."
            ));
        }
        while !self.take("}") {
            if self.rest.is_empty() {
                return Err(self.expected("“}”"));
            } else if self.keyword("node") {
                subgraph.defaults.node.add(&self.attributes()?);
            } else if self.keyword("edge") {
                subgraph.defaults.edge.add(&self.attributes()?);
            } else if self.keyword("graph") {
                let attributes = self.attributes()?;
                self.graph.attributes.add(&attributes);
            } else if !self.take(";") {
                defaults.node.add(&subgraph.defaults.node);
                defaults.edge.add(&subgraph.defaults.edge);
                let named = self.chain(subgraph, &defaults, depth)?;
                subgraph.nodes.extend(named);
            }
        }
        subgraph.nodes.sort_unstable();
        subgraph.nodes.dedup();
        Ok(())
    }

    /// Reads one statement: a group, or several with arrows between them, and then its attributes. Returns its nodes.
    fn chain(
        &mut self,
        parent: &mut Subgraph,
        defaults: &Defaults,
        depth: usize,
    ) -> Result<Vec<usize>, String> {
        let (first, is_list) = self.group(parent, defaults, depth)?;
        let mut groups = vec![first];
        while self.take("->") {
            groups.push(self.group(parent, defaults, depth)?.0);
        }
        let own = self.attributes()?;
        if groups.len() == 1 && is_list {
            for &node in &groups[0] {
                self.count_size(own.size())?;
                self.graph.nodes[node].1.add(&own);
            }
        }
        let mut attributes = defaults.edge.clone();
        attributes.add(&own);
        for pair in groups.windows(2) {
            let count = pair[0].len().saturating_mul(pair[1].len());
            self.count_size(count.saturating_mul(attributes.size()))?;
            for ends in pair[0]
                .iter()
                .flat_map(|&from| pair[1].iter().map(move |&to| [from, to]))
            {
                let (edges, key) = (&mut self.graph.edges, own.id("key"));
                let number = key.map_or(edges.len(), |key| {
                    *self
                        .keyed
                        .entry((ends, key.text.clone()))
                        .or_insert(edges.len())
                });
                match edges.get_mut(number) {
                    Some(edge) => edge.1.add(&own),
                    None => edges.push((ends, attributes.clone())),
                }
            }
        }
        Ok(groups.concat())
    }

    /// Replaces `\N` in a node's label by its name, and `\T` and `\H` in an edge's by those of its tail and head.
    fn put_names_in_labels(&mut self) -> Result<(), String> {
        let mut room = MAX_BYTES;
        let Graph { nodes, edges, .. } = &mut self.graph;
        for ([from, to], edge) in edges {
            edge.put_in_label(&[('T', &nodes[*from].0), ('H', &nodes[*to].0)], &mut room)?;
        }
        for (name, node) in nodes {
            node.put_in_label(&[('N', name)], &mut room)?;
        }
        Ok(())
    }
}
