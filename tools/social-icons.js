/**
 * Draws the Social Icons block's glyphs as PNGs, because most mail clients
 * do not show SVG, and lists each service's name and colours for the compiler.
 * Sent emails point at these files, so it adds the missing ones and changes none.
 *
 * Usage: node tools/social-icons.js <unpacked @wordpress/block-library>
 */
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { crc32 } from 'node:zlib';
import { Resvg } from '@resvg/resvg-js';
import { zlibSync } from 'fflate';

/** @typedef {[ color: string, coverage: number[] ]} Layer */

const ROOT = fileURLToPath( new URL( '..', import.meta.url ) );
const SIZE = 96;
const SHIPPED = join( ROOT, 'tests/fixtures/social-icons.sha256' );
const SERVICE = /'(\w+)'\s*=> array\(\s*'name' => _x\( '([^']+)'.*\s*'icon' => '(<svg.*<\/svg>)'/g;

/**
 * @param {string} scss     One of the block's colour sheets.
 * @param {string} selector A class in it.
 * @return {Record<string, string>} That rule's colours by property, in six digits.
 */
function colors( scss, selector ) {
	const rule = scss.split( `${ selector } {` )[ 1 ]?.split( '}' )[ 0 ] ?? '';
	return Object.fromEntries(
		[ ...rule.matchAll( /([\w-]+): (#\w+)/g ) ].map( ( [ , property, hex = '' ] ) => [
			property,
			hex.length === 4 ? hex.replace( /\w/g, '$&$&' ) : hex,
		] )
	);
}

/**
 * @param {string} shape SVG content on a 36-unit canvas.
 * @return {number[]} How much of each pixel it covers, in 16 steps from 0 to 1.
 */
function coverage( shape ) {
	const { pixels } = new Resvg(
		`<svg xmlns="http://www.w3.org/2000/svg" width="${ SIZE }" height="${ SIZE }" viewBox="0 0 36 36">${ shape }</svg>`,
		{ font: { loadSystemFonts: false } }
	).render();
	return Array.from( { length: SIZE * SIZE }, ( _, i ) => Math.round( pixels.readUInt8( i * 4 + 3 ) / 17 ) / 15 );
}

/**
 * @param {string}            type PNG chunk type.
 * @param {ArrayLike<number>} data Its bytes.
 * @return {Buffer} The chunk, with length and checksum.
 */
function chunk( type, data ) {
	const out = Buffer.alloc( data.length + 12 );
	out.writeUInt32BE( data.length );
	out.write( type, 4 );
	out.set( data, 8 );
	out.writeUInt32BE( crc32( out.subarray( 4, -4 ) ), data.length + 8 );
	return out;
}

/**
 * @param {Layer[]} layers Flat colours, bottom first.
 * @return {Buffer} An indexed PNG of them.
 */
function png( layers ) {
	const pixels = Array.from( { length: SIZE * SIZE }, ( _, i ) => {
		let alpha = 0;
		let rgb = Buffer.alloc( 3 );
		for ( const [ color, cover ] of layers ) {
			const top = cover[ i ] ?? 0;
			alpha = top + alpha * ( 1 - top );
			// Clear pixels keep a colour, so that scaling leaves no dark fringe.
			const share = alpha ? top / alpha : Number( color === layers[ 0 ]?.[ 0 ] );
			rgb = Buffer.from(
				Buffer.from( color.slice( 1 ), 'hex' ).map( ( value, c ) =>
					Math.round( value * share + rgb.readUInt8( c ) * ( 1 - share ) )
				)
			);
		}
		return Buffer.from( [ Math.round( alpha * 255 ), ...rgb ] ).toString( 'hex' );
	} );
	const palette = [ ...new Set( pixels ) ].sort();
	if ( palette.length > 256 ) {
		throw new Error( 'An icon has too many colours for an indexed PNG.' );
	}
	const depth = palette.length > 16 ? 8 : 4;
	// In hex, a row is its filter byte and then one or two digits a pixel.
	const rows = pixels.map(
		( pixel, i ) =>
			( i % SIZE ? '' : '00' ) +
			palette
				.indexOf( pixel )
				.toString( 16 )
				.padStart( depth / 4, '0' )
	);
	const argb = Buffer.from( palette.join( '' ), 'hex' );
	return Buffer.concat( [
		Buffer.from( '89504e470d0a1a0a', 'hex' ),
		chunk( 'IHDR', [ 0, 0, 0, SIZE, 0, 0, 0, SIZE, depth, 3, 0, 0, 0 ] ),
		chunk(
			'PLTE',
			argb.filter( ( _, i ) => i % 4 > 0 )
		),
		chunk(
			'tRNS',
			argb.filter( ( value, i ) => i % 4 === 0 && value < 255 )
		),
		chunk( 'IDAT', zlibSync( Buffer.from( rows.join( '' ), 'hex' ), { level: 9 } ) ),
		chunk( 'IEND', [] ),
	] );
}

/**
 * @param {string}          path Path from the repository's root.
 * @param {string | Buffer} data Contents.
 */
function write( path, data ) {
	mkdirSync( dirname( join( ROOT, path ) ), { recursive: true } );
	writeFileSync( join( ROOT, path ), data );
}

/**
 * @param {string}  path   Path from the repository's root.
 * @param {Layer[]} layers
 */
function addIcon( path, layers ) {
	if ( ! existsSync( join( ROOT, path ) ) ) {
		const data = png( layers );
		write( path, data );
		appendFileSync( SHIPPED, `${ createHash( 'sha256' ).update( data ).digest( 'hex' ) }  ${ path }\n` );
	}
}

const library = process.argv[ 2 ];
if ( ! library ) {
	throw new Error( 'Give the folder of an unpacked @wordpress/block-library.' );
}
const read = ( /** @type {string} */ file ) => readFileSync( join( library, 'src/social-link', file ), 'utf8' );
const found = [ ...read( 'index.php' ).matchAll( SERVICE ) ];
if ( ! found.length ) {
	throw new Error( "Found no services in the block's index.php." );
}
const withDisc = read( 'socials-with-bg.scss' );
const logosOnly = read( 'socials-without-bg.scss' );
const disc = coverage( '<circle cx="18" cy="18" r="18"/>' );
const ring = coverage( '<circle cx="18" cy="18" r="17" fill="none" stroke="#000" stroke-width="1.5"/>' );
const rounded = coverage( '<rect width="36" height="36" rx="8"/>' );
const square = coverage( '<rect width="36" height="36"/>' );

/** @type {Record<string, { name: string, color: string, glyph: string }>} */
const services = {};
for ( const [ , service = '', name = '', svg = '' ] of found ) {
	const {
		'background-color': color,
		color: glyph,
		stroke,
	} = { ...colors( withDisc, '.wp-social-link' ), ...colors( withDisc, `.wp-social-link-${ service }` ) };
	if ( ! color || ! glyph ) {
		throw new Error( `Found no colours for ${ service }.` );
	}
	const logo = colors( logosOnly, `.wp-social-link-${ service }` );
	const placed = svg.replace( '<svg', '<svg x="6" y="6"' );
	const fill = coverage( placed );
	/** @type {( hex?: string, shape?: string ) => Layer[]} */
	const outline = ( hex, shape = placed ) =>
		hex ? [ [ hex, coverage( `<g fill="none" stroke="#000">${ shape }</g>` ) ] ] : [];
	/** @type {( tile: number[] ) => Layer[]} */
	const on = ( tile ) => [ [ color, tile ], [ glyph, fill ], ...outline( stroke ) ];
	// Unbranded logos take the text colour on the web, which a PNG cannot.
	const ink = logo.color ?? glyph;
	const large = `<g transform="scale(1.5)">${ svg }</g>`;

	/** @type {Record<string, Layer[]>} */
	const styles = {
		solid: [ [ ink, coverage( large ) ], ...outline( logo.stroke, large ) ],
		outlined: [ [ logo.stroke ?? ink, ring ], [ ink, fill ], ...outline( logo.stroke ) ],
		rounded: on( rounded ),
		square: on( square ),
		circle: on( disc ),
	};
	for ( const [ style, layers ] of Object.entries( styles ) ) {
		addIcon( `assets/social/${ style }/${ service === 'mail' ? 'email' : service }.png`, layers );
	}

	/** @type {Record<string, Layer[]>} The sets that the block's own options choose, by its names for the services. */
	const sets = {
		circle: on( disc ),
		brand: [ [ ink, fill ], ...outline( logo.stroke ) ],
		light: [ [ '#ffffff', fill ] ],
		dark: [ [ '#000000', fill ] ],
	};
	for ( const [ set, layers ] of Object.entries( sets ) ) {
		addIcon( `assets/social/${ set }/${ service }.png`, layers );
	}
	services[ service ] = { name, color, glyph };
}
write( 'src/compiler/renderers/social-services.json', JSON.stringify( services, null, '\t' ) + '\n' );
