const cell = (text: string) => text.replaceAll('|', '\\|').replaceAll('*', '\\*');

export function table(headings: readonly string[], rows: readonly (readonly string[])[]) {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(cell).join(' | ')} |`)
    .join('\n');
}

export function page(title: string, ...blocks: string[]) {
  return (
    ['<!-- Made from the declarations by `npm run docs`. -->', `# ${title}`, ...blocks].join(
      '\n\n',
    ) + '\n'
  );
}
