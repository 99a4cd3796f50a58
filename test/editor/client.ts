// An editor, as far as the language server can tell: the protocol's own client on the command's pipes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  createProtocolConnection,
  type CodeAction,
  type CompletionList,
  type Diagnostic,
  type Hover,
  type Location,
  type Position,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
  type TextEdit,
} from 'vscode-languageserver-protocol/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';

export class Editor {
  /** What the server logged or showed, and anything on its standard error. */
  readonly complaints: string[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private onPublished = (): void => {};
  private readonly connection: ProtocolConnection;
  private readonly exited: Promise<unknown[]>;

  static async start(bin: string, folder: string): Promise<Editor> {
    const editor = new Editor(bin, folder);
    const rootUri = pathToFileURL(folder).href;
    await editor.connection.sendRequest('initialize', {
      processId: null,
      rootUri,
      capabilities: {},
    });
    await editor.connection.sendNotification('initialized', {});
    return editor;
  }

  private constructor(
    bin: string,
    private readonly folder: string,
  ) {
    const server = spawn(process.execPath, [bin, 'lsp', '--stdio']);
    this.exited = once(server, 'exit');
    server.stderr.on('data', (chunk) => this.complaints.push(String(chunk)));
    this.connection = createProtocolConnection(server.stdout, server.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(params.uri, params);
      this.onPublished();
    });
    for (const method of ['window/logMessage', 'window/showMessage']) {
      this.connection.onNotification(method, ({ message }) => void this.complaints.push(message));
    }
    this.connection.listen();
  }

  /** Gives the server's exit code. */
  async stop(): Promise<unknown> {
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [code] = await this.exited;
    this.connection.dispose();
    return code;
  }

  uri(file: string): string {
    return pathToFileURL(resolve(this.folder, file)).href;
  }

  text(file: string): string {
    return this.documents.get(file)!.getText();
  }

  positionAt(file: string, offset: number): Position {
    return this.documents.get(file)!.positionAt(offset);
  }

  /** Opens a file with this text, or replaces all that it has. */
  write(file: string, text: string): void {
    if (this.documents.has(file)) return this.change(file, [{ text }]);
    const textDocument = { uri: this.uri(file), languageId: 'markdown', version: 1, text };
    this.documents.set(file, TextDocument.create(textDocument.uri, 'markdown', 1, text));
    void this.connection.sendNotification('textDocument/didOpen', { textDocument });
  }

  replace(file: string, start: number, end: number, text: string): void {
    const range = { start: this.positionAt(file, start), end: this.positionAt(file, end) };
    this.change(file, [{ range, text }]);
  }

  apply(file: string, edits: TextEdit[]): void {
    this.write(file, TextDocument.applyEdits(this.documents.get(file)!, edits));
  }

  close(file: string): void {
    this.documents.delete(file);
    this.published.delete(this.uri(file));
    const textDocument = { uri: this.uri(file) };
    void this.connection.sendNotification('textDocument/didClose', { textDocument });
  }

  /** Waits for the findings of the file's present text, and for them to be as `until` wants. */
  async findings(file: string, until = (_: Diagnostic[]) => true): Promise<Diagnostic[]> {
    for (;;) {
      const latest = this.published.get(this.uri(file));
      const isCurrent = latest && latest.version === this.documents.get(file)?.version;
      if (isCurrent && until(latest.diagnostics)) return latest.diagnostics;
      await new Promise<void>((resolve) => (this.onPublished = resolve));
    }
  }

  completion = (file: string, offset: number) =>
    this.askAt<CompletionList>('completion', file, offset);
  hover = (file: string, offset: number) => this.askAt<Hover | null>('hover', file, offset);
  definition = (file: string, offset: number) =>
    this.askAt<Location | null>('definition', file, offset);

  actions(file: string, offset: number, only?: string[]): Promise<CodeAction[]> {
    const start = this.positionAt(file, offset);
    const context = { diagnostics: [], only };
    return this.ask('codeAction', file, { range: { start, end: start }, context });
  }

  ask<Answer>(what: string, file: string, params = {}): Promise<Answer> {
    const textDocument = { uri: this.uri(file) };
    return this.connection.sendRequest(`textDocument/${what}`, { textDocument, ...params });
  }

  private askAt<Answer>(what: string, file: string, offset: number): Promise<Answer> {
    return this.ask(what, file, { position: this.positionAt(file, offset) });
  }

  private change(file: string, contentChanges: Parameters<typeof TextDocument.update>[1]): void {
    const document = this.documents.get(file)!;
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    const params = { textDocument: { uri, version }, contentChanges };
    void this.connection.sendNotification('textDocument/didChange', params);
  }
}
