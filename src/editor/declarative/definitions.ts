import type { Compiler } from '../../client/finish';
import { workerCompiler } from '../../client/in-worker';
import type { Sources } from '../../compiler/types';
import type { Definition } from '../../declarative/definition';
import type { DataSource } from '../../public';

export type { DataSource };

/** By block name: those of the site's folders, and those that scripts on this page added. */
export const definitions = new Map< string, Definition >();

/** By the definition's type. */
export const dataSources = new Map< string, DataSource >();

/** The site's own definitions come last, as its hash covers them. */
export function withDefinitions( sources: Sources ): Sources {
	const all = { ...Object.fromEntries( definitions ), ...sources.resolved?.definitions };
	return { ...sources, resolved: { ...sources.resolved, definitions: all } };
}

export const editorCompiler: Pick< Compiler, 'compile' | 'findSiteBlocks' > = {
	compile: ( sources ) => workerCompiler.compile( withDefinitions( sources ) ),
	findSiteBlocks: ( sources ) => workerCompiler.findSiteBlocks( withDefinitions( sources ) ),
};
