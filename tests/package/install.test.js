/** The package as a consumer gets it, outside the checkout. */
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { chromium } from '@playwright/test';
import { renderToHtml, SOCIAL_ICON_STYLES, SOCIAL_PLATFORMS } from 'broadsheet';
import { build } from 'esbuild';
import { ROOT } from '../../tools/lib/paths.js';
import { scratchFolder } from '../../tools/lib/setup.js';
import { findChromium } from '../../tools/lib/system.js';

const siteUrl = 'https://example.test';

/** With each packaged custom block, whose files the command line must find. */
const MARKUP =
	readFileSync( 'tests/fixtures/typical.html', 'utf8' ) +
	readdirSync( 'blocks' )
		.filter( ( name ) => existsSync( `blocks/${ name }/template.liquid` ) )
		.map( ( name ) => `<!-- wp:broadsheet-custom/${ name } /-->` )
		.join( '' );

const expected = await renderToHtml( MARKUP, { siteUrl } );

const run = ( cwd, program, ...args ) =>
	promisify( execFile )( program, args, { cwd } ).catch( ( error ) => {
		throw new Error( error.message + error.stdout );
	} );

async function install( folder, ...args ) {
	cpSync( 'tests/package/consumer', folder, { recursive: true } );
	writeFileSync( join( folder, 'package.json' ), '{ "private": true, "type": "module" }' );
	writeFileSync( join( folder, 'email.html' ), MARKUP );
	await run( folder, 'npm', 'install', '--no-audit', '--no-fund', ...args );
}

function testInNode( folder ) {
	test( 'the library makes the email', async () => {
		const { stdout, stderr } = await run( folder, process.execPath, 'node.mjs' );
		assert.match( stdout, /^<!doctype html>[^]*The March garden letter[^]*Stoneware mug/ );
		assert.equal( stdout, expected );
		assert.equal( stderr, '' );
	} );

	test( 'the command line gives the same bytes', async () => {
		const bin = join( folder, 'node_modules/.bin/broadsheet' );
		const { stdout } = await run( folder, bin, 'compile', 'email.html', '--site-url', siteUrl );
		assert.equal( stdout, expected );
	} );
}

describe( 'installed from npm pack', { concurrency: true }, () => {
	const folder = scratchFolder();
	before( async () => {
		// The build is there already.
		await run( ROOT, 'npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder );
		await install( folder, '--offline', `./${ readdirSync( folder )[ 0 ] }` );
	} );

	testInNode( folder );

	test( 'it brings the icons and their credit, and no other package', () => {
		const packages = readdirSync( join( folder, 'node_modules' ) ).filter( ( name ) => ! name.startsWith( '.' ) );
		assert.deepEqual( packages, [ 'broadsheet' ] );
		const icons = SOCIAL_ICON_STYLES.flatMap( ( style ) =>
			SOCIAL_PLATFORMS.map( ( platform ) => `${ style }/${ platform }.png` )
		);
		assert.equal( icons.length, 80 );
		const isMissing = ( file ) => ! existsSync( join( folder, 'node_modules/broadsheet/assets/social', file ) );
		assert.deepEqual( [ ...icons, 'README.md' ].filter( isMissing ), [] );
	} );

	test( 'its types compile under strict', async () => {
		const options = '--noEmit --strict --module nodenext --lib es2020,dom --skipDefaultLibCheck'.split( ' ' );
		const tsc = join( ROOT, 'node_modules/typescript/bin/tsc' );
		assert.equal( ( await run( folder, process.execPath, tsc, ...options, 'types.ts' ) ).stdout, '' );
	} );

	test( 'bundled, it runs in a browser and loads the support data on demand', async ( t ) => {
		const { outputFiles } = await build( {
			absWorkingDir: folder,
			entryPoints: [ 'browser.mjs' ],
			bundle: true,
			splitting: true,
			format: 'esm',
			outdir: 'out',
			write: false,
		} );
		const requests = [];
		const server = createServer( ( { url }, response ) => {
			requests.push( url );
			const file = outputFiles.find( ( { path } ) => `/${ basename( path ) }` === url );
			response.setHeader( 'Content-Type', `text/${ file ? 'javascript' : 'html' }; charset=utf-8` );
			response.end( file?.contents ?? '<script type="module" src="browser.js"></script>' );
		} ).listen( 0, '127.0.0.1' );
		t.after( () => server.close() );
		await once( server, 'listening' );
		const browser = await chromium.launch( {
			executablePath: findChromium(),
			args: [ '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' ],
		} );
		t.after( () => browser.close() );
		const page = await browser.newPage();
		await page.goto( `http://127.0.0.1:${ server.address().port }/` );

		const html = await page.evaluate(
			( given ) => window.library.renderToHtml( ...given ),
			[ MARKUP, { siteUrl } ]
		);
		assert.equal( html, expected );
		const text = await page.evaluate( async () => {
			const { checkEmail, compileEmail, personalize } = window.library;
			const markup = '<!-- wp:paragraph --><p>Hi {{ name }}</p><!-- /wp:paragraph -->';
			await checkEmail( markup );
			return personalize( await compileEmail( markup ), { name: 'Ada' } ).text;
		} );
		assert.match( text, /Hi Ada/ );
		assert.doesNotMatch( requests.join(), /caniemail/ );

		const findings = await page.evaluate( () =>
			window.library.checkEmail( [
				window.library.createHtmlBlock( { content: '<p style="display:grid">A</p>' } ),
			] )
		);
		assert.match( findings.find( ( { rule } ) => rule === 'client-support' ).message, /display: ?grid/ );
		assert.match( requests.join(), /caniemail/ );
	} );
} );

// npm clones the last commit and installs all its tools to build it, which takes minutes.
describe( 'installed from a git URL', { skip: ! process.env.BROADSHEET_GIT_INSTALL }, () => {
	const folder = scratchFolder();
	before( async () => {
		const commit = ( await run( ROOT, 'git', 'rev-parse', 'HEAD' ) ).stdout.trim();
		await install( folder, `git+${ pathToFileURL( ROOT ).href.replace( /\/$/, '' ) }#${ commit }` );
	} );

	testInNode( folder );
} );
