import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.js';

/**
 * The starts of the functions where MJML spends most of its time, each with a body to take the place of its own.
 *
 * @type {[ RegExp, string ][]}
 */
const MJML_SHORTCUTS = [
	// Babel's stand-in for a spread defines each property apart.
	[ /function _objectSpread\(\w+\)\{/g, 'return Object.assign( ...arguments );' ],
	// Its classes are plain functions, and Babel's fallback for those is quicker than Reflect.construct().
	[ /function _isNativeReflectConstruct\(\)\{/g, 'return false;' ],
	// This builds a validator for each attribute, only to turn #abc into #aabbcc. Our colours have six digits.
	[ /function _default\((\w+),\w+\)\{(?=return\(0,\w+\.reduce\).{0,80}initializeType)/g, 'return $1;' ],
	// This strips the white space in Outlook's comments, as the compiler does everywhere afterwards.
	[ /function _default\((\w+)\)\{(?=return \w+\.replace\(\/\(<!--\\\[if\\s)/g, 'return $1;' ],
];

/**
 * Jest runs MJML as it is published, and checks that the built compiler gives the same bytes.
 *
 * @type {import('esbuild').Plugin}
 */
const quickMjml = {
	name: 'quick-mjml',
	setup( build ) {
		build.onLoad( { filter: /mjml-browser[\\/]lib[\\/]index\.js$/ }, ( { path } ) => {
			let contents = readFileSync( path, 'utf8' );
			for ( const [ start, body ] of MJML_SHORTCUTS ) {
				if ( contents.search( start ) < 0 ) {
					throw new Error( `This version of mjml-browser has no ${ start }. Update MJML_SHORTCUTS.` );
				}
				contents = contents.replace( start, `$&${ body }` );
			}
			return { contents };
		} );
	},
};

/** @type {import('esbuild').BuildOptions} */
export const COMPILER_OPTIONS = {
	absWorkingDir: ROOT,
	bundle: true,
	minify: true,
	logLevel: 'warning',
	// MJML asks for all of cheerio, whose HTTP client it never uses.
	alias: { cheerio: 'cheerio/slim', 'cheerio/slim': 'cheerio/slim' },
	define: { 'process.env.NODE_ENV': '"production"' },
	plugins: [ quickMjml ],
};

/** @type {import('esbuild').BuildOptions} */
export const NODE_OPTIONS = {
	...COMPILER_OPTIONS,
	platform: 'node',
	format: 'esm',
	target: 'node20',
	// Some bundled packages require Node's own modules.
	banner: {
		js: "#!/usr/bin/env node\nimport { createRequire } from 'node:module'; const require = createRequire( import.meta.url );",
	},
};

const REACT = new Map( [
	[ 'react', { handle: 'react', global: 'React' } ],
	[ 'react/jsx-runtime', { handle: 'react-jsx-runtime', global: 'ReactJSXRuntime' } ],
] );

/**
 * Takes WordPress's packages from the page, and notes their script handles.
 *
 * @param {Set<string>} handles
 * @return {import('esbuild').Plugin} The plugin.
 */
export function wordpressGlobals( handles ) {
	return {
		name: 'wordpress-globals',
		setup( build ) {
			// WordPress has no script for its icons.
			build.onResolve( { filter: /^(?:@wordpress\/|react(?:\/jsx-runtime)?$)/ }, ( { path } ) =>
				path === '@wordpress/icons' ? undefined : { path, namespace: 'wordpress' }
			);
			build.onLoad( { filter: /./, namespace: 'wordpress' }, ( { path } ) => {
				const name = path.replace( '@wordpress/', '' );
				const { handle, global } = REACT.get( path ) ?? {
					handle: `wp-${ name }`,
					global: `wp.${ name.replace( /-(\w)/g, ( _dash, letter ) => letter.toUpperCase() ) }`,
				};
				handles.add( handle );
				return { contents: `module.exports = window.${ global };` };
			} );
		},
	};
}

/**
 * Gives the reader of style sheets postcss's parser without its processor and source maps.
 *
 * @type {import('esbuild').Plugin}
 */
export const postcssParserOnly = {
	name: 'postcss-parser-only',
	setup( build ) {
		build.onResolve( { filter: /^postcss$/ }, ( { path, importer } ) =>
			/postcss-safe-parser|design[\\/]sheet\.ts$/.test( importer )
				? { path, namespace: 'parser-only' }
				: undefined
		);
		build.onLoad( { filter: /./, namespace: 'parser-only' }, () => ( {
			contents: `export { default as Input } from 'postcss/lib/input';
				export { default as list } from 'postcss/lib/list';`,
			resolveDir: ROOT,
		} ) );
	},
};

/**
 * @param {string}      folder
 * @param {string}      name
 * @param {Set<string>} handles
 */
export function writeAssetFile( folder, name, handles ) {
	const version = createHash( 'sha256' )
		.update( readFileSync( join( folder, `${ name }.js` ) ) )
		.digest( 'hex' )
		.slice( 0, 20 );
	writeFileSync(
		join( folder, `${ name }.asset.json` ),
		JSON.stringify( { dependencies: [ ...handles ].sort(), version } )
	);
}
