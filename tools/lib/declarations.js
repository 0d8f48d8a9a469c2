import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './paths.js';

/** What package.json's "exports" name. */
const ENTRIES = [ 'src/library/index.ts', 'src/embed/sdk.ts' ];

/**
 * A consumer may have no other package, so nothing here may need one.
 *
 * @param {string} text A file of declarations.
 */
const standAlone = ( text ) =>
	text
		// A translated text is a string.
		.replace( /import\("@wordpress\/i18n"\)\.\w+<.*>(?=;$)/gm, 'string' )
		.replace( /^import type .* from 'react';$/m, '// @ts-ignore React’s types are optional.\n$&' );

/**
 * Writes the entries' declarations and those that they refer to. The linter checks them, so this need not.
 *
 * @param {string} folder
 */
export async function writeDeclarations( folder ) {
	/** @type {ts.CompilerOptions} */
	const options = {
		declaration: true,
		emitDeclarationOnly: true,
		noCheck: true,
		strict: true,
		module: ts.ModuleKind.Preserve,
		target: ts.ScriptTarget.ES2022,
		types: [],
		rootDir: ROOT,
		outDir: ROOT,
	};
	const files = new Set( ENTRIES.map( ( entry ) => join( ROOT, entry ) ) );
	const host = ts.createCompilerHost( options );
	// Reading every package's types would take most of the build's time.
	host.resolveModuleNameLiterals = ( names, from ) =>
		names.map( ( { text } ) =>
			/^\.|^@wordpress\/i18n$/.test( text )
				? ts.resolveModuleName( text, from, options, host )
				: { resolvedModule: undefined }
		);
	host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
	const program = ts.createProgram( [ ...files ], options, host );

	// The set grows as it is read.
	for ( const file of files ) {
		const { emitSkipped, diagnostics } = program.emit( program.getSourceFile( file ), ( _name, emitted ) => {
			const text = standAlone( emitted );
			for ( const { fileName } of ts.preProcessFile( text ).importedFiles ) {
				const { resolvedModule } = ts.resolveModuleName( fileName, file, options, host );
				if ( resolvedModule && ! resolvedModule.isExternalLibraryImport ) {
					files.add( join( resolvedModule.resolvedFileName ) );
				} else if ( fileName !== 'react' ) {
					throw new Error( `The types of ${ file } need ${ fileName }, which a consumer may not have.` );
				}
			}
			const target = file.replace( join( ROOT, 'src' ), () => folder ).replace( /\.tsx?$/, '.d.ts' );
			mkdirSync( dirname( target ), { recursive: true } );
			writeFileSync( target, text );
		} );
		if ( emitSkipped ) {
			throw new Error( ts.formatDiagnostics( diagnostics, host ) );
		}
	}
	// Their imports have no extensions, which Node's resolution allows in CommonJS alone.
	writeFileSync( join( folder, 'package.json' ), '{ "type": "commonjs" }\n' );
}
