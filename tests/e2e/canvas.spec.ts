import { fixture } from '../support/files';
import { block, paragraph, rawHtml } from '../support/markup';
import { canvas, createEmail, expect, finished, php, standInForImages, test } from './site';

const MOST_PIXELS_APART = 4;

/** The canvas plays a video or an embed. The email has a link in its place, so what follows stands at another height. */
const ONLY_IN_EMAIL = /^(?:►\sfilm\.mp4|example\.test\/talk)$/;
const BELOW_PLAYERS = /^(?:Caption of the (?:video|embed)|Words in HTML)$/;

/** Each run of text, picture and rule, with its look, its place in the email, and the blocks that it stands for. */
function measure( root, origin = root.getBoundingClientRect() ) {
	const found = {};
	const around = ( element ) => ( element ? [ element, ...around( element.parentElement ) ] : [] );
	const add = ( name, element, box, look ) => {
		// A spacer shows only in where the next block stands. In WordPress 7, an icon's block is inside it.
		const blocks = around( element.querySelector( '[data-type="core/social-link"]' ) ?? element )
			.flatMap( ( one ) => [ one, one.previousElementSibling?.closest( '.wp-block-spacer' ) ] )
			.flatMap( ( one ) => one?.dataset.type ?? [] );
		const place = { x: box.x - origin.x, y: box.y - origin.y, width: box.width, height: box.height };
		found[ name in found ? `${ name }, again` : name ] = { look, place, blocks };
	};
	// As the eye sees it: the canvas has translucent colours where the email has their blend.
	const backgroundOf = ( element ) => {
		if ( ! element ) {
			return [ 255, 255, 255 ];
		}
		const { backgroundColor, backgroundImage } = getComputedStyle( element );
		if ( backgroundImage.includes( 'url(' ) || element.matches( '.wp-block-cover' ) ) {
			return [];
		}
		const [ red, green, blue, alpha = 1 ] = backgroundColor.match( /[\d.]+/g ).map( Number );
		const own = [ red, green, blue ];
		return alpha === 1
			? own
			: backgroundOf( element.parentElement ).map( ( behind, index ) =>
					Math.round( own[ index ] * alpha + behind * ( 1 - alpha ) )
				);
	};
	const paintOf = ( element ) => `rgb(${ backgroundOf( element ).join( ', ' ) })`;

	const walker = root.ownerDocument.createTreeWalker( root, NodeFilter.SHOW_TEXT );
	while ( walker.nextNode() ) {
		const { data, parentElement: element } = walker.currentNode;
		const range = root.ownerDocument.createRange();
		range.selectNodeContents( walker.currentNode );
		const box = range.getClientRects()[ 0 ];
		if ( box?.width > 1 && /\w{3}/.test( data ) ) {
			const { fontFamily, fontSize, fontWeight, fontStyle, color, textAlign } = getComputedStyle( element );
			const align = textAlign.replace( '-webkit-', '' ).replace( 'start', 'left' ).replace( 'end', 'right' );
			const background = paintOf( element );
			add( data.trim(), element, box, { fontFamily, fontSize, fontWeight, fontStyle, color, background, align } );
		}
	}
	for ( const picture of root.querySelectorAll( 'img[alt]:not([alt=""]), video, .wp-block-social-link' ) ) {
		const name = picture.alt ?? picture.src?.split( '/' ).at( -1 ) ?? picture.textContent.trim();
		add( `Picture: ${ name }`, picture, picture.getBoundingClientRect() );
	}
	for ( const rule of root.querySelectorAll( 'hr, td[style^=border-top][style*="font-size:0"]' ) ) {
		const { borderTopWidth, borderTopColor } = getComputedStyle( rule );
		const color = borderTopWidth === '0px' ? paintOf( rule ) : borderTopColor;
		add( 'Rule', rule, rule.getBoundingClientRect(), { color } );
	}
	return found;
}

/** WordPress previews an HTML block in a frame of its own, and before version 7 only when asked. */
async function measureHtmlBlock( page ) {
	const html = canvas( page ).locator( '[data-type="core/html"]' );
	if ( await html.locator( 'textarea' ).isVisible() ) {
		await html.click();
		await page.getByRole( 'toolbar', { name: 'Block tools' } ).getByRole( 'button', { name: 'Preview' } ).click();
	}
	const body = html.frameLocator( 'iframe' ).locator( 'body' );
	await expect( body ).toContainText( 'Words in HTML' );
	const frame = await html.locator( 'iframe' ).boundingBox();
	const root = await canvas( page ).locator( '.is-root-container' ).boundingBox();
	const found = await body.evaluate( measure, { x: root.x - frame.x, y: root.y - frame.y } );
	const { look, place } = found[ 'Words in HTML' ];
	return { 'Words in HTML': { look, place, blocks: [ 'core/html' ] } };
}

function addLogoAndPattern() {
	return php(
		`require_once ABSPATH . 'wp-admin/includes/admin.php';
		copy( 'tools/site/demo/lighthouse.jpg', $file = wp_tempnam() );
		$logo = media_handle_sideload( [ 'name' => 'logo.jpg', 'tmp_name' => $file ] );
		update_post_meta( $logo, '_wp_attachment_image_alt', 'The logo' );
		update_option( 'site_logo', $logo );
		$pattern = wp_insert_post( [ 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $data ] );
		return compact( 'logo', 'pattern' );`,
		paragraph( 'Words in a pattern' )
	);
}

/** The fixture, and the blocks that need a site or that the canvas shows in a way of its own. */
function everyBlock( pattern ) {
	const url = 'https://example.test/talk';
	const caption = ( name ) => `<figcaption class="wp-element-caption">Caption of the ${ name }</figcaption>`;
	return [
		block( 'site-logo', { width: 90, align: 'center', shouldSyncIcon: false } ),
		block( 'block', { ref: pattern } ),
		fixture( 'every-block.html' ),
		block(
			'video',
			{},
			`<figure class="wp-block-video"><video controls poster="https://example.test/poster.jpg" src="https://example.test/film.mp4"></video>${ caption( 'video' ) }</figure>`
		),
		block(
			'embed',
			{ url, type: 'rich' },
			`<figure class="wp-block-embed is-type-rich"><div class="wp-block-embed__wrapper">\n${ url }\n</div>${ caption( 'embed' ) }</figure>`
		),
		rawHtml( '<p style="margin:0;text-align:right">Words in HTML</p>' ),
	].join( '\n\n' );
}

const CLASSIC_THEME = {
	'style.css': '/* Theme Name: Loud */',
	'index.php': '',
	'loud.css':
		'body,p,h1,h2,li,a,.editor-styles-wrapper p{font:italic 30px fantasy!important;color:red!important}.wp-block{max-width:200px!important}',
	'functions.php': `<?php
		add_action( 'after_setup_theme', function () {
			add_theme_support( 'editor-styles' );
			add_theme_support( 'wp-block-styles' );
			add_theme_support( 'disable-custom-colors' );
			add_editor_style( 'loud.css' );
			register_block_style( 'core/paragraph', [ 'name' => 'loud', 'label' => 'Loud' ] );
		} );
		foreach ( [ 'enqueue_block_assets', 'enqueue_block_editor_assets' ] as $hook ) {
			add_action( $hook, fn () => wp_enqueue_style( "loud-$hook", get_theme_file_uri( 'loud.css' ) ) );
		}`,
};

for ( const kind of [ 'block', 'classic' ] ) {
	test.describe( `under a ${ kind } theme`, () => {
		let before;
		let added;
		test.beforeAll( () => {
			before = php( 'return get_stylesheet();' );
			if ( kind === 'classic' ) {
				php(
					'wp_mkdir_p( $dir = get_theme_root() . "/loud" ); foreach ( $data as $name => $text ) { file_put_contents( "$dir/$name", $text ); } switch_theme( "loud" );',
					CLASSIC_THEME
				);
			}
			added = addLogoAndPattern();
		} );
		test.afterAll( () => {
			php( 'delete_option( "site_logo" ); foreach ( $data as $id ) { wp_delete_post( $id, true ); }', added );
			php( 'switch_theme( $data );', before );
		} );

		test( 'every block looks in the canvas as it does in the email', async ( { page } ) => {
			await standInForImages( page );
			await page.route( /oembed(?:\/|%2F)1\.0/, ( route ) =>
				route.fulfill( { json: { type: 'rich', provider_name: 'Talks', html: '<p>A player</p>' } } )
			);
			await page.setViewportSize( { width: 1400, height: 5000 } );
			const id = createEmail( { content: everyBlock( added.pattern ) } );
			// Without an address, the footer has a hint in the canvas.
			php(
				'update_post_meta( $data, "broadsheet_settings", [ "postalAddress" => "1 Quay Street" ] + Broadsheet\\Emails\\Settings::get( $data ) );',
				id
			);
			await page.goto( `/wp-admin/post.php?post=${ id }&action=edit` );
			// The embed fills in its own attributes, which is a change. The saved email is finished all the same.
			await expect.poll( () => finished( id ) ).toHaveProperty( 'html' );
			const root = canvas( page ).locator( '.is-root-container' );
			await expect( root.getByText( 'Harbour Journal' ) ).toHaveCount( 2 );
			await expect( root.getByText( /Words in a pattern|Caption of the embed/ ) ).toHaveCount( 2 );
			await expect( root.getByAltText( 'The logo' ) ).toBeVisible();
			await expect( root ).toHaveCSS( 'width', '600px' );
			await root
				.locator( 'img' )
				.evaluateAll( ( images ) => Promise.all( images.map( ( image ) => image.decode() ) ) );
			expect(
				await page.evaluate( () => wp.data.select( 'core/blocks' ).getBlockStyles( 'core/paragraph' ) ?? [] )
			).toEqual( [] );
			const offered = await page.evaluate( () =>
				wp.blocks
					.getBlockTypes()
					.flatMap( ( { name, supports } ) => ( name.startsWith( 'core/' ) && supports.email ? name : [] ) )
			);
			const inCanvas = { ...( await root.evaluate( measure ) ), ...( await measureHtmlBlock( page ) ) };
			await root.screenshot( { path: test.info().outputPath( 'canvas.png' ) } );

			const { html } = finished( id );
			// At the site's address, or the browser would not fetch its pictures from there.
			await page.route( '**/the-email', ( route ) => route.fulfill( { body: html, contentType: 'text/html' } ) );
			await page.goto( '/the-email' );
			await page.setViewportSize( { width: 800, height: 900 } );
			const article = page.locator( '[role=article]' );
			const inEmail = await article.evaluate( measure, await article.locator( 'table' ).first().boundingBox() );
			await page.screenshot( { path: test.info().outputPath( 'email.png' ), fullPage: true } );

			const compared = Object.keys( inEmail ).filter( ( name ) => ! ONLY_IN_EMAIL.test( name ) );
			const differences = compared.flatMap( ( name ) => {
				const [ shown, email ] = [ inCanvas[ name ], inEmail[ name ] ];
				if ( ! shown ) {
					return `${ name }: not in the canvas`;
				}
				const looks = Object.keys( email.look ?? {} ).filter(
					( key ) => shown.look[ key ] !== email.look[ key ]
				);
				const places = Object.keys( email.place )
					.filter( ( key ) => key !== 'y' || ! BELOW_PLAYERS.test( name ) )
					.filter( ( key ) => Math.abs( shown.place[ key ] - email.place[ key ] ) > MOST_PIXELS_APART );
				const [ one, other ] = [ shown, email ].map( ( { look, place } ) => ( { ...look, ...place } ) );
				return [ ...looks, ...places ].map(
					( key ) => `${ name }: ${ key } is ${ one[ key ] } in the canvas, ${ other[ key ] } in the email`
				);
			} );
			expect( differences ).toEqual( [] );

			const covered = new Set( compared.flatMap( ( name ) => inCanvas[ name ].blocks ) );
			expect( offered ).toContain( 'core/paragraph' );
			expect( offered.filter( ( name ) => ! covered.has( name ) ) ).toEqual( [] );
		} );
	} );
}
