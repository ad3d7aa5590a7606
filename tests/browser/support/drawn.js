// Runs in the page. It reads the picture as an eye would: by where things are on screen.
function drawn(widget = window.el) {
  const all = (selector, within = widget.shadowRoot) => [...within.querySelectorAll(selector)];
  const words = (selector) => all(selector).map((node) => node.textContent).join(' ');
  const centre = (node) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const n = widget.state.columns.length;
  const square = (node, grid) => {
    const [[x, y], box] = [centre(node), grid.getBoundingClientRect()];
    return [Math.ceil(((y - box.y) / box.height) * n), Math.ceil(((x - box.x) / box.width) * n)];
  };
  const board = all('.board .squares rect')[0];
  const onBoard = (selector) => all(`.board ${selector} path`).map((node) => square(node, board));
  // The tapes' column k is wherever its number stands: over them, or else under the board.
  const numbers = (selector) => all(selector).filter((node) => /^\d+$/.test(node.textContent));
  const underBoard = () => numbers('.board text').filter((node) => centre(node)[1] > board.getBoundingClientRect().bottom);
  const headings = numbers('.tapes > text').length || !board ? numbers('.tapes > text') : underBoard();
  const column = (node) => {
    const [first, last] = [headings[0], headings.at(-1)];
    const pitch = (centre(last)[0] - centre(first)[0]) / (last.textContent - first.textContent) || 40;
    return Math.round((centre(node)[0] - centre(first)[0]) / pitch) + Number(first.textContent);
  };
  const tape = (strip) => {
    const cells = Array(n).fill(null);
    for (const cell of all('.cell', strip).filter((node) => /^\d+$/.test(node.textContent))) {
      if (column(cell) >= 1 && column(cell) <= n) cells[column(cell) - 1] = Number(cell.textContent);
    }
    return cells;
  };
  const layer = (group) => all('.list', group).map((list) => {
    const cells = Array(n).fill(null);
    for (const text of all('text', list).filter((node) => /^\d+$/.test(node.textContent))) {
      cells[square(text, all('.squares rect', list)[0])[1] - 1] = Number(text.textContent);
    }
    return cells;
  });
  const clauses = (mark) => all(`.clause.${mark} > text:first-of-type`).map((node) => Number(node.textContent.slice(1, -1)));
  return {
    queens: onBoard('.queen').sort((a, b) => a[0] - b[0]),
    tried: onBoard('.tried'),
    lifted: onBoard('.lifted'),
    attacks: all('.board .attack').length,
    waiting: all('.board .waiting').length,
    tapes: all('.strip').map(tape),
    cursor: all('.tapes .cursor rect').map(column)[0] ?? null,
    layers: all('.layer').map(layer),
    used: clauses('used'),
    clashed: clauses('clash'),
    headline: words('.headline text'),
    reason: words('.reason text'),
    goal: words('.goal text:last-of-type'),
    unifier: words('.unifier text + text'),
  };
}

module.exports = { drawn };
