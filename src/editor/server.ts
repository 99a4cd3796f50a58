// The language server: it joins the protocol's messages to the workspace.
import { fileURLToPath } from 'node:url';
import {
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type ServerCapabilities,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { UsageError } from '../diagnostics/usage-error.js';
import { actionsFor, FIX_ALL } from './actions.js';
import { completions, hover, symbols } from './answers.js';
import { cursorAt, type Cursor } from './cursor.js';
import { Findings } from './findings.js';
import { meaningAt } from './names/index.js';
import { Scheduler } from './scheduler.js';
import { shown } from './shown.js';
import { Workspace, type OpenSpec, type Settings } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['.'] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
};

export interface ServerOptions {
  version: string;
  /** Called once the working directory is the folder that the editor has open. */
  readSettings(): Promise<Settings>;
}

/** Serves one editor on standard input and output, until it says to exit or closes the input. */
export function serveEditor({ version, readSettings }: ServerOptions): void {
  const connection = createConnection(process.stdin, process.stdout);
  connection.onInitialize(async (params) => {
    enterFolder(params);
    let problem: string | undefined;
    const settings = await readSettings().catch((error: unknown) => {
      if (!(error instanceof UsageError)) throw error;
      problem = `uts-runner ignores its config file: ${error.message}`;
      return {};
    });
    serveWorkspace(connection, new Workspace(process.cwd(), settings));
    connection.onInitialized(() => {
      if (problem)
        void connection.sendNotification('window/showMessage', {
          type: 1,
          message: shown(problem),
        });
      if (!params.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
      const watchers = [{ globPattern: '**/*.{md,yaml,yml}' }];
      // Without watchers, a change on the disk is still seen at the next edit.
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers })
        .catch(() => {});
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: 'uts-runner', version } };
  });
  connection.listen();
}

function enterFolder({ workspaceFolders, rootUri }: InitializeParams): void {
  const uri = workspaceFolders?.[0]?.uri ?? rootUri;
  try {
    if (uri) process.chdir(fileURLToPath(uri));
  } catch {
    // It is no folder of this machine, so the one that the server was started in serves.
  }
}

function serveWorkspace(connection: Connection, workspace: Workspace): void {
  const report = (error: unknown): void =>
    connection.console.error(shown(String((error as Error).stack)));
  const findings = new Findings(workspace, (params) => void connection.sendDiagnostics(params));
  const scheduler = new Scheduler(workspace, findings, report);
  const changed = (uri: string): void => {
    const spec = workspace.spec(uri);
    if (spec) scheduler.changed(uri, spec.file).catch(report);
  };

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    workspace.update(document.uri, document.version, document.getText());
    changed(document.uri);
  });
  documents.onDidClose(({ document: { uri } }) => {
    changed(uri);
    workspace.close(uri);
    findings.drop(uri);
  });
  // Features specs and errata are read from the disk.
  documents.onDidSave(() => scheduler.checkAll());
  connection.onDidChangeWatchedFiles(() => scheduler.checkAll());
  documents.listen(connection);

  const inSpec =
    <Params extends { textDocument: { uri: string } }, Answer>(
      answer: (spec: OpenSpec, params: Params) => Promise<Answer>,
    ) =>
    async (params: Params): Promise<Answer | null> => {
      const spec = workspace.spec(params.textDocument.uri);
      if (!spec) return null;
      workspace.refresh(spec);
      return answer(spec, params);
    };
  const atCursor = <Answer>(answer: (cursor: Cursor, spec: OpenSpec, column: number) => Answer) =>
    inSpec(async (spec, { position }: TextDocumentPositionParams) => {
      const place = spec.text.placeOf(position);
      return answer(await cursorAt(workspace, spec, place), spec, place.column);
    });

  connection.onCompletion(
    atCursor((cursor, { text }, column) => completions(cursor, text, column)),
  );
  connection.onHover(atCursor((cursor, { text }) => hover(cursor, text)));
  connection.onDefinition(
    atCursor((cursor, spec) => {
      const location = meaningAt(cursor)?.entry.location;
      return location ? workspace.locate(location, spec) : null;
    }),
  );
  connection.onDocumentSymbol(
    inSpec(async ({ file, text }) => symbols(await workspace.store.layout(file), text)),
  );
  connection.onCodeAction(
    inSpec(async (spec, params) => {
      if (!findings.in(spec)) await findings.renew(spec);
      return actionsFor(workspace, spec, findings.in(spec) ?? [], params);
    }),
  );
}
