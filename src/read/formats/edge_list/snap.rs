//! The comment `# Nodes: N Edges: M`, with which SNAP's edge lists begin.

use crate::read::build::common::*;
use crate::read::build::pairs::wrong_count;

/// Its line and its two counts.
fn promise(table: &Table) -> Option<(u64, u128, u128)> {
    table.rows().take(SAMPLE).take_while(|row| row.is_comment).find_map(|row| {
        match &words(&row.fields().collect::<Vec<_>>().join(" "))[..] {
            [first, nodes, second, edges] if first == "nodes" && second == "edges" => {
                Some((row.line, number(nodes)?, number(edges)?))
            }
            _ => None,
        }
    })
}

/// Adds the isolated vertices that the comment counts, if the rows bear it out, and refuses a file that is cut short.
pub fn complete(
    table: &Table,
    names: &mut Names,
    rows: usize,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<()> {
    let Some((line, nodes, edges)) = promise(table) else { return Ok(()) };
    let is_thinned = !settings.conditions.is_empty() || settings.weight.is_some() || remarks.skipped > 0;
    if (rows as u128) < edges && !is_thinned {
        return Err(wrong_count("edges", edges, rows as u128).at(line));
    } else if nodes == names.len() as u128 {
        return Ok(());
    }
    let least = u128::from(names.find("0").is_none());
    let is_counted =
        |name: &str| number(name).is_some_and(|id| id - least.min(id) < nodes && id.to_string() == name);
    // An undirected edge may be listed from both ends.
    if [edges, edges.saturating_mul(2)].contains(&(rows as u128)) && names.iter().all(is_counted) {
        Pairs::counted(nodes, table.text).map_err(|problem| problem.at(line))?;
        (least..least + nodes).for_each(|id| _ = names.vertex(&id.to_string()));
        remarks.note(format!("line {line} counts {nodes} vertices, so those with no edge were added"));
    } else {
        remarks.note(format!(
            "line {line} counts {nodes} vertices and {edges} edges, but the rows have {} and {rows}",
            names.len()
        ));
    }
    Ok(())
}
