import { block, heading, paragraph } from '../support/markup';
import { axeViolations, canvas, createEmail, EMAILS_SCREEN, expect, openEmail, php, save, test } from './site';

const button = ( scope, name ) => scope.getByRole( 'button', { name, exact: true } );
const finding = ( page, rule ) => page.locator( `[data-rule="${ rule }"]` );

test( 'findings lead to their blocks and are fixed by a click, and an error stops a send', async ( { page } ) => {
	const heavy = php(
		`$upload = wp_upload_bits( 'heavy.jpg', null, str_pad( file_get_contents( $data ), 700000, ' ' ) ); return $upload['url'];`,
		`${ process.cwd() }/tools/site/demo/orchard.jpg`
	);
	const content = [
		heading( 'Spring news' ),
		block( 'heading', { level: 4 }, '<h4 class="wp-block-heading">Skipped</h4>' ),
		block(
			'paragraph',
			{ style: { color: { text: '#cccccc' } } },
			'<p class="has-text-color" style="color:#cccccc">Faint</p>'
		),
		paragraph( 'To {{ recipient.emial | default: "you" }}' ),
		paragraph( '<a href="#">The programme</a>' ),
		block( 'image', {}, `<figure class="wp-block-image"><img src="${ heavy }" alt="An orchard"/></figure>` ),
		block( 'html', {}, '<p style="text-shadow:0 0 2px red">Glow</p>' ),
	].join( '' );
	const id = createEmail( { content, subject: '' } );
	await openEmail( page, id );
	await page.evaluate( () =>
		window.broadsheet.registerCheck( {
			id: 'club/season',
			check: ( { headings } ) => [ { path: headings[ 0 ].path, message: 'It is winter.' } ],
		} )
	);
	await button( page, 'Checks' ).click();
	await expect( finding( page, 'image-weight' ) ).toContainText( '700 KB' );
	await expect( finding( page, 'client-support' ) ).toContainText( 'text-shadow (Gmail' );
	await expect( finding( page, 'club/season' ) ).toContainText( 'It is winter.' );
	await button( finding( page, 'low-contrast' ), 'Paragraph' ).click();
	await expect( canvas( page ).getByText( 'Faint' ) ).toHaveClass( /is-selected/ );
	await page.screenshot( { path: test.info().outputPath( 'checks.png' ) } );
	expect( await axeViolations( page, '.broadsheet-findings' ) ).toEqual( [] );

	for ( const rule of [ 'missing-subject', 'missing-unsubscribe', 'unknown-tag', 'low-contrast', 'heading-order' ] ) {
		await finding( page, rule ).locator( '.is-secondary:not([aria-disabled=true])' ).click();
		await expect( finding( page, rule ) ).toHaveCount( 0 );
	}
	await button( page, 'Settings' ).first().click();
	await save( page );
	const send = () =>
		php(
			"$send = broadsheet_send( $data, [ 'a@example.test' ], [ 'send_at' => time() + 9999 ] ); return is_wp_error( $send ) ? $send->get_error_message() : 'queued';",
			id
		);
	expect( send() ).toContain( '“The programme” leads nowhere' );

	await button( page, 'Send…' ).click();
	await page.getByLabel( 'Administrator' ).check();
	await button( page, 'Continue' ).click();
	await expect( page.getByRole( 'dialog' ) ).toContainText( 'Fix the errors above first.' );
	await page.screenshot( { path: test.info().outputPath( 'send.png' ) } );
	expect( await axeViolations( page, '.components-modal__frame' ) ).toEqual( [] );
	await button( finding( page, 'broken-link' ), 'Paragraph' ).click();
	await canvas( page ).getByText( 'The programme' ).locator( '..' ).fill( '' );
	await save( page );
	expect( send() ).toBe( 'queued' );
} );

test( 'no packaged starter raises a warning', async ( { page } ) => {
	const drafts = php(
		`$drafts = [];
		foreach ( broadsheet_get_themes() as $name => $theme ) {
			foreach ( is_dir( dirname( BROADSHEET_FILE ) . "/themes/$name" ) ? array_keys( $theme->starters() ) : [] as $starter ) {
				$id = broadsheet_create_email( [ 'theme' => $name, 'starter' => $starter ] );
				$drafts[ $starter ] = [ get_post( $id )->post_content, Broadsheet\\Emails\\Settings::get( $id ) ];
				wp_delete_post( $id, true );
			}
		}
		return $drafts;`
	);
	expect( Object.keys( drafts ).length ).toBeGreaterThanOrEqual( 7 );
	await openEmail( page, createEmail( { content: paragraph( 'Start' ) } ) );
	// The rule's own message tells when the new draft has been checked.
	await page.evaluate( () =>
		window.broadsheet.registerCheck( { id: 'draft', check: () => [ { message: window.draft } ] } )
	);
	await button( page, 'Checks' ).click();
	for ( const [ name, [ content, settings ] ] of Object.entries( drafts ) ) {
		await page.evaluate(
			( [ draft, markup, meta ] ) => {
				window.draft = draft;
				wp.data
					.dispatch( 'core/editor' )
					.editPost( {
						blocks: wp.blocks.parse( markup ),
						content: markup,
						meta: { broadsheet_settings: meta },
					} );
			},
			[ name, content, settings ]
		);
		await expect( page.locator( '.broadsheet-findings[aria-busy=false] li p' ) ).toHaveText( [ name ] );
	}
} );

test( 'axe finds no violation in our screens', async ( { page } ) => {
	const id = createEmail( { content: paragraph( '<a href="{{ links.unsubscribe }}">Leave</a>' ) } );
	await openEmail( page, id );
	const send = php(
		"return broadsheet_send( $data, [ 'a@example.test', 'nope' ], [ 'send_at' => time() + 9999 ] );",
		id
	);
	const violations = [];
	const close = async () => {
		await page.keyboard.press( 'Escape' );
		await expect( page.locator( '.components-modal__frame' ) ).toHaveCount( 0 );
	};
	const audit = async ( selector, ready = selector ) => {
		await page.locator( ready ).first().waitFor();
		violations.push( ...( await axeViolations( page, selector ) ) );
	};

	for ( const name of [ 'Sender', 'Brand styles', 'Language' ] ) {
		const toggle = button( page, name );
		await ( ( await toggle.getAttribute( 'aria-expanded' ) ) === 'false' ? toggle.click() : undefined );
	}
	await audit( '.broadsheet-fields' );
	for ( const [ name, ready ] of [
		[ 'Preview', 'iframe' ],
		[ 'Send a test', 'input' ],
		[ 'Versions', 'p, iframe' ],
	] ) {
		await button( page.getByRole( 'region', { name: 'Editor settings' } ), name ).click();
		await audit( '.components-modal__frame', `.components-modal__frame :is(${ ready })` );
		await close();
	}
	await page.evaluate( () => wp.data.dispatch( 'broadsheet/email' ).openDialog( 'starters' ) );
	await audit( '.components-modal__frame', '.broadsheet-starters li' );
	await close();
	for ( const name of [ 'Modules', 'Comments' ] ) {
		await button( page, name ).click();
		await audit( '.broadsheet-sidebar' );
	}

	for ( const screen of [ 'sends', `sends&send=${ send }`, 'audiences', 'roles', 'settings', 'embedding' ] ) {
		await page.goto( `${ EMAILS_SCREEN }&page=broadsheet-${ screen }` );
		await audit( '.broadsheet-screen' );
	}
	const links = php(
		"$row = Broadsheet\\Delivery\\Database::rows( 'SELECT * FROM {queue} WHERE send_id = %d', $data )[0]; return Broadsheet\\Pages\\Links::of_row( (int) $row['id'], $row['person'] );",
		send
	);
	for ( const name of [ 'unsubscribe', 'profile', 'forward' ] ) {
		await page.goto( links[ name ] );
		await audit( 'html' );
	}
	expect( violations ).toEqual( [] );
} );
