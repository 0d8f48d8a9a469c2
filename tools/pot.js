/** Writes languages/broadsheet.pot. With --check, fails if that would change it. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { po } from 'gettext-parser';
import { ROOT } from './lib/paths.js';
import { listFiles } from './lib/setup.js';
import { main, ToolError } from './lib/shell.js';

const POT_FILE = join( ROOT, 'languages/broadsheet.pot' );
const STRING = String.raw`'((?:[^'\\]|\\.)*)'`;

/** The linters hold every call to literal strings in single quotes, so a pattern finds them all. */
const CALL = new RegExp(
	String.raw`\b(?:esc_html|esc_attr)?_[_en]\(\s*${ STRING }(?:,\s*${ STRING },[^']+)?,\s*'broadsheet'`,
	'g'
);

/** @type {Record<string, Record<string, { msgid: string, msgctxt?: string, msgid_plural?: string, msgstr: string[], comments: { reference: string, extracted?: string } }>>} */
const translations = { '': {} };

/**
 * @param {string}                                               file
 * @param {string | undefined}                                   text
 * @param {{ context?: string, plural?: string, note?: string }} [details]
 */
function add( file, text, { context = '', plural, note } = {} ) {
	if ( ! text ) {
		return;
	}
	const entries = ( translations[ context ] ??= {} );
	const known = entries[ text ]?.comments;
	entries[ text ] = {
		msgid: text,
		msgctxt: context || undefined,
		msgid_plural: plural,
		msgstr: plural ? [ '', '' ] : [ '' ],
		comments: {
			reference: [ ...new Set( [ ...( known?.reference.split( '\n' ) ?? [] ), file ] ) ].join( '\n' ),
			extracted: note ?? known?.extracted,
		},
	};
}

/** @param {string} file */
const read = ( file ) => readFileSync( join( ROOT, file ), 'utf8' );

/** WordPress finds a script's translations by the built file's name. */
function builtFiles( /** @type {string} */ file ) {
	if ( file.endsWith( '.php' ) ) {
		return [ file ];
	}
	if ( /^src\/(?:checks|client|compiler)\//.test( file ) ) {
		return [ 'build/editor.js', 'build/embed.js', 'build/emails.js', 'build/screens.js' ];
	}
	// The worker is handed the editor's translations.
	return file.startsWith( 'src/admin/' ) ? [ 'build/emails.js' ] : [ 'build/editor.js', 'build/embed.js' ];
}

/** @param {string} file */
function addCalls( file ) {
	const source = read( file );
	let previousEnd = 0;
	for ( const { 0: call, 1: text, 2: plural, index } of source.matchAll( CALL ) ) {
		const note = /\/\* (translators:[^*]*?) \*\/[^*]*$/.exec( source.slice( previousEnd, index ) )?.[ 1 ];
		previousEnd = index + call.length;
		builtFiles( file ).forEach( ( built ) => add( built, text?.replace( /\\(.)/g, '$1' ), { plural, note } ) );
	}
}

/** @param {string} file */
function addBlock( file ) {
	/** @type {{ title: string, description: string, keywords?: string[], fields?: unknown }} */
	const block = JSON.parse( read( file ) );
	if ( block.fields ) {
		JSON.parse( read( file ), ( key, value ) => {
			add( file, [ 'name', 'description', 'label', 'placeholder' ].includes( key ) ? value : undefined );
			return value;
		} );
		return;
	}
	add( file, block.title, { context: 'block title' } );
	add( file, block.description, { context: 'block description' } );
	block.keywords?.forEach( ( keyword ) => add( file, keyword, { context: 'block keyword' } ) );
}

/** @param {string} file */
function addTheme( file ) {
	JSON.parse( read( file ), ( key, value ) => {
		// A preset's name is a label. A starter's is its file.
		const isLabel = key === 'title' || key === 'description' || ( key === 'name' && /^\p{Lu}/u.test( value ) );
		add( file, isLabel ? value : undefined );
		return value;
	} );
}

await main( () => {
	add( 'plugin.php', /Description: +(.+)/.exec( read( 'plugin.php' ) )?.[ 1 ] );
	const files = listFiles( 'includes', 'src', 'blocks', 'themes' );
	files.filter( ( file ) => /\.(?:php|tsx?)$/.test( file ) ).forEach( addCalls );
	files.filter( ( file ) => file.endsWith( '/block.json' ) ).forEach( addBlock );
	files.filter( ( file ) => /^themes\/.*\.json$/.test( file ) ).forEach( addTheme );

	const headers = {
		'Project-Id-Version': 'Broadsheet',
		'MIME-Version': '1.0',
		'Content-Type': 'text/plain; charset=UTF-8',
		'Content-Transfer-Encoding': '8bit',
		'X-Domain': 'broadsheet',
	};
	const pot = `${ po.compile( { charset: 'utf-8', headers, translations }, { foldLength: 0 } ).toString().trimEnd() }\n`;
	if ( ! process.argv.includes( '--check' ) ) {
		mkdirSync( dirname( POT_FILE ), { recursive: true } );
		writeFileSync( POT_FILE, pot );
	} else if ( ! existsSync( POT_FILE ) || readFileSync( POT_FILE, 'utf8' ) !== pot ) {
		throw new ToolError( 'languages/broadsheet.pot is out of date. Run "npm run pot".' );
	}
} );
