import { withSiteBlocks } from '../../src/client/site-blocks';
import { findSiteBlocks } from '../../src/compiler';
import { asOutlook } from '../support/inspect';
import { block, column, columns, cover, image, paragraph, rawHtml } from '../support/markup';
import { email, SITE } from './helpers';

const VIDEO = block( 'video', {}, '<figure><video src="/a.mp4" poster="/poster.jpg"></video></figure>' );
const nameOf = ( url ) => url.split( '/' ).at( -1 );
const copyOf = ( { url, width, isVideo } ) =>
	`https://example.test/${ nameOf( url ).split( '.' )[ 0 ] }-${ width }${ isVideo ? '-play' : '' }.jpg`;

/** Compiles with a site whose answer to a request for copies is `answer`'s. */
async function withSite( content, answer = ( images ) => images.map( copyOf ), more = {} ) {
	const calls = [];
	const rest = async ( _method, path, body ) => {
		calls.push( body.images );
		return path.endsWith( 'blocks' ) ? [ { html: '<img src="/product.webp" width="90">' } ] : answer( body.images );
	};
	const prepare = () => withSiteBlocks( { content, site: SITE, ...more }, 1, rest, findSiteBlocks );
	return { ...( await email( content, await prepare() ) ), calls, prepare };
}

test( 'each WebP and AVIF image is asked for at the most that it is shown, and only its copy goes out', async () => {
	const dark = { metadata: { broadsheet: { darkImage: { url: '/dark.webp' } } } };
	const { html, codes } = await withSite(
		[
			columns( {}, column( {}, image( '/half.avif' ) ), column( {}, cover( { url: '/cover.webp' } ) ) ),
			image( '/twice.webp', { width: '100px' } ),
			image( '/twice.webp', { width: '200px', ...dark } ),
			rawHtml(
				'<img src="/own.webp?v=1&amp;w=2" width="40"><div style="background-image:url(/css.webp)">A</div>'
			),
			block( 'acme/product' ),
			image( '/photo.jpg' ),
		].join( '' ),
		undefined,
		{ resolved: { siteBlocks: [ 'acme/product' ] } }
	);
	expect( [ ...new Set( html.match( /[\w-]+\.(?:jpg|webp|avif)/g ) ) ] ).toEqual( [
		'half-258.jpg',
		'cover-258.jpg',
		'twice-200.jpg',
		'dark-200.jpg',
		'own-40.jpg',
		'css-600.jpg',
		'product-90.jpg',
		'photo.jpg',
	] );
	expect( codes ).toEqual( [] );
} );

test( 'a template’s images get copies too, also those for Outlook alone', async () => {
	const template = {
		version: 1,
		modules: [],
		colors: [],
		schemes: [],
		shell: '<img src="/logo.webp" width="120"><!--[if mso]><img src="/logo.webp" width="120"><![endif]-->',
	};
	const { html } = await withSite( block( 'broadsheet/template-start', { template: 't' } ), undefined, {
		resolved: { templates: { t: template } },
	} );
	expect( html.match( /logo[\w.-]+/g ) ).toEqual( [ 'logo-120.jpg', 'logo-120.jpg' ] );
} );

test.each( [ () => [ null ], () => Promise.reject( new Error( 'Out of memory' ) ) ] )(
	'a site that makes no copy leaves the original, with a warning: %#',
	async ( answer ) => {
		const { $, codes } = await withSite( image( '/a.webp' ), answer );
		expect( [ nameOf( $( 'img' ).attr( 'src' ) ), codes ] ).toEqual( [ 'a.webp', [ 'image-format' ] ] );
	}
);

test( 'the site is asked again for what it had no time for, and otherwise no more than it must be', async () => {
	const one = ( images ) => [ copyOf( images[ 0 ] ) ];
	const { calls, prepare } = await withSite( image( '/a.webp' ) + image( '/b.webp' ), one, { isPreview: true } );
	await prepare();
	expect( calls.map( ( images ) => images.length ) ).toEqual( [ 2, 1 ] );
	expect( ( await withSite( paragraph( 'a.webp' ) + image( '/a.jpg' ) ) ).calls ).toEqual( [] );
} );

test( 'a video’s thumbnail has a play button: in the site’s copy, or else laid over it', async () => {
	const drawn = await withSite( VIDEO );
	expect( [ nameOf( drawn.$( 'img' ).attr( 'src' ) ), drawn.$( 'a [aria-hidden]' ).length ] ).toEqual( [
		'poster-536-play.jpg',
		0,
	] );
	const { $, html } = await email( VIDEO );
	expect( nameOf( $( 'a > [aria-hidden] + img' ).attr( 'src' ) ) ).toBe( 'poster.jpg' );
	expect( asOutlook( html ) ).not.toContain( 'aria-hidden' );
} );
