import { block, button, paragraph, rule, when } from '../support/markup';
import {
	canvas,
	createEmail,
	expect,
	EXTENDED,
	NEW_EMAIL,
	openEmail,
	php,
	save,
	showEmailPanel,
	siteInfo,
	test,
} from './site';

const BUTTON = block(
	'buttons',
	{},
	`<div class="wp-block-buttons">${ button( 'Go', '/shop' ).replace( '__link', '__link wp-element-button' ) }</div>`
);

/** The message that PHP makes from the stored email, or its error. */
const message = ( id, data ) =>
	php(
		'$message = broadsheet_get_email( $data[0] )->personalize( $data[1] ); return is_wp_error( $message ) ? $message->get_error_message() : $message;',
		[ id, data ]
	);

async function begin( page, content ) {
	const id = createEmail( { content } );
	await openEmail( page, id );
	return id;
}

const press = ( scope, name ) => scope.getByRole( 'button', { name, exact: true } ).click();

async function pickTag( page, field, fallback = '', action = 'Insert' ) {
	const picker = page.getByRole( 'form', { name: 'Merge tag' } );
	await picker.getByLabel( 'Field', { exact: true } ).selectOption( { label: field } );
	await picker.getByLabel( 'Fallback' ).fill( fallback );
	await press( picker, action );
}

async function showToolbar( page ) {
	await page.keyboard.press( 'Alt+F10' );
	return page.getByRole( 'toolbar', { name: 'Block tools' } );
}

async function openPreview( page ) {
	await showEmailPanel( page );
	await press( page, 'Preview' );
	return page.getByRole( 'dialog', { name: 'Preview' } );
}

test( 'tags are picked in text, a link, a button and the subject, and outlast a reload', async ( { page } ) => {
	const id = await begin( page, paragraph( 'Dear' ) + BUTTON );
	await canvas( page ).getByText( 'Dear' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' ' );
	await press( await showToolbar( page ), 'Merge tag' );
	await pickTag( page, 'First name', '"friend" & co' );

	await page.keyboard.type( ', ' );
	await press( await showToolbar( page ), 'Merge tag' );
	await pickTag( page, 'Unsubscribe link', '', 'Make a link' );

	await canvas( page ).getByText( 'Go', { exact: true } ).click();
	await page.getByRole( 'tab', { name: 'Block' } ).click();
	await press( page, 'Merge tags' );
	await page.getByLabel( 'Link address', { exact: true } ).fill( 'https://example.test/?e=' );
	await press( page, 'Add a merge tag to “Link address”' );
	await pickTag( page, 'Email address' );

	await showEmailPanel( page );
	await page.getByLabel( 'Subject', { exact: true } ).fill( 'For ' );
	await press( page, 'Add a merge tag to “Subject”' );
	await pickTag( page, 'Last name', 'you' );
	await save( page );

	await openEmail( page, id );
	await expect( canvas( page ).locator( '.broadsheet-tag' ) ).toContainText( 'First name' );
	const data = {
		recipient: { last_name: 'A & B', email: 'a+b@example.test' },
		links: { unsubscribe: 'https://example.test/out' },
	};
	expect( message( id, data ) ).toMatchObject( {
		subject: 'For A & B',
		text: expect.stringMatching(
			/^Dear "friend" & co, Unsubscribe link \(https:\/\/example.test\/out\)\s+Go.*\?e=a%2Bb%40example.test/
		),
	} );

	await canvas( page ).locator( '.broadsheet-tag' ).click();
	await press( await showToolbar( page ), 'Edit merge tag' );
	await expect( page.getByLabel( 'Fallback' ) ).toHaveValue( '"friend" & co' );
	await pickTag( page, 'Plan', 'none', 'Update' );
	await save( page );
	expect( message( id, data ).text ).toMatch( /^Dear none, Unsub/ );
} );

test( 'Liquid that is typed, in text and in WordPress’s link field, works', EXTENDED, async ( { page } ) => {
	const id = await begin( page, paragraph( 'Start' ) + BUTTON );
	const linkField = page.getByRole( 'combobox', { name: /^(Link|Search or type URL)/ } );
	await canvas( page ).getByText( 'Go', { exact: true } ).click();
	await page.getByRole( 'button', { name: 'Edit link' } ).click();
	await linkField.fill( '{{ account_url | default: "https://example.test/in" }}' );
	await page.locator( '.block-editor-link-control__search-submit' ).click();

	await canvas( page ).getByText( 'Start' ).focus();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' {% if points > 5 %}{{ na' );
	await page.keyboard.press( 'ControlOrMeta+b' );
	await page.keyboard.type( 'me | default: “you” }}' );
	await page.keyboard.press( 'ControlOrMeta+b' );
	await page.keyboard.type( '{% endif %} here' );
	await page.keyboard.press( 'Control+Shift+ArrowLeft' );
	await page.keyboard.press( 'ControlOrMeta+k' );
	await linkField.fill( '{{ links.profile }}' );
	await page.keyboard.press( 'Enter' );
	await save( page );

	expect( message( id, { points: 6, links: { profile: 'https://example.test/me' } } ).text ).toBe(
		'Start you here (https://example.test/me)\n\nGo (https://example.test/in)\n'
	);
} );

test( 'a condition is built, read on its badge, and given content for everyone else', async ( { page } ) => {
	const id = await begin( page, paragraph( 'Gold offer' ) );
	await canvas( page ).getByText( 'Gold offer' ).click();
	await page.getByRole( 'tab', { name: 'Block' } ).click();
	await press( page, 'Display condition' );
	await press( page, 'Add a condition' );

	const dialog = page.getByRole( 'dialog', { name: 'Display condition' } );
	await expect( dialog.getByRole( 'button', { name: 'Apply' } ) ).toBeDisabled();
	await dialog.getByLabel( 'Field', { exact: true } ).selectOption( { label: 'Plan' } );
	await dialog.getByLabel( 'Value' ).fill( 'gold' );
	await press( dialog, 'Add a group' );
	await dialog.getByLabel( 'Groups that must hold' ).selectOption( 'any' );
	const second = dialog.getByRole( 'group' ).last();
	await second.getByLabel( 'Field', { exact: true } ).selectOption( { label: 'Another field…' } );
	await second.getByLabel( 'Field name' ).fill( 'points' );
	await second.getByLabel( 'Test' ).selectOption( 'greater' );
	await second.getByLabel( 'Value' ).fill( '100' );
	await page.keyboard.press( 'Enter' );

	await expect( canvas( page ).getByText( 'Gold offer' ) ).toHaveAttribute(
		'data-broadsheet-badge',
		/Plan is “gold” or points is greater than “?100/
	);
	await press( page, 'Add content for everyone else' );
	await page.keyboard.type( 'Join us' );
	await save( page );

	const texts = [ { recipient: { plan: 'gold' } }, { points: 101 }, { points: 100 } ].map(
		( data ) => message( id, data ).text
	);
	expect( texts ).toEqual( [ 'Gold offer\n', 'Gold offer\n', 'Join us\n' ] );
} );

test( 'a repeat block takes a list, a limit and an empty state', EXTENDED, async ( { page } ) => {
	const id = await begin( page, paragraph( 'Order' ) );
	await canvas( page ).getByText( 'Order' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( '/repeat' );
	await page.getByRole( 'option', { name: 'Repeat' } ).click();
	await page.getByRole( 'tab', { name: 'Block' } ).click();
	await page.getByLabel( 'List', { exact: true } ).selectOption( { label: 'Ordered items' } );
	await page.getByLabel( 'Limit' ).fill( '2' );
	await press( page, 'Add content for an empty list' );
	await canvas( page ).locator( '[data-type="core/group"] [data-type="core/paragraph"]' ).click();
	await page.keyboard.type( 'Nothing yet' );

	await canvas( page ).locator( '[data-type="broadsheet/repeat"] [data-type="core/paragraph"]' ).click();
	await page.keyboard.type( '{{' );
	await expect( page.getByRole( 'option', { name: 'item › name' } ).first() ).toBeVisible();
	await page.keyboard.press( 'Enter' );
	await save( page );

	expect( message( id, { order: { items: [ 'a', 'b', 'c' ].map( ( name ) => ( { name } ) ) } } ).text ).toBe(
		'Order\n\na\n\nb\n'
	);
	expect( message( id, {} ).text ).toBe( 'Order\n\nNothing yet\n' );
} );

test( 'previews and tests as a sample, a user and pasted data, with an add-on’s coupon', async ( { page } ) => {
	await begin(
		page,
		paragraph( 'Hi {{ recipient.email }}' ) +
			block( 'garden-shop/coupon', {}, '<p class="wp-block-garden-shop-coupon">Your code: {{ block.code }}</p>' )
	);
	const preview = await openPreview( page );
	const body = preview.frameLocator( 'iframe' ).locator( 'body' );
	await expect( body ).toContainText( /Hi reader@example.org\s+Your code: SAMPLE-CODE/ );

	await preview.getByLabel( 'Preview as' ).selectOption( 'user' );
	await preview.getByRole( 'combobox', { name: 'User' } ).fill( 'admin' );
	await preview.getByRole( 'option', { name: /^admin/ } ).click();
	await expect( body ).toContainText( `Hi ${ php( 'return wp_get_current_user()->user_email;' ) }` );

	await preview.getByLabel( 'Preview as' ).selectOption( 'json' );
	await preview.getByLabel( 'Data, as JSON' ).fill( '{ "recipient": ' );
	await expect( preview.getByText( /not valid JSON/ ).first() ).toBeVisible();
	await preview.getByLabel( 'Data, as JSON' ).fill( '{ "recipient": { "email": "<b>pasted</b>" } }' );
	await expect( body ).toContainText( 'Hi <b>pasted</b>' );
	await press( preview, 'Close' );

	await press( page, 'Send a test' );
	await page.getByLabel( 'Send to' ).fill( 'coupon@example.test' );
	await page.keyboard.press( 'Enter' );
	await expect( page.getByRole( 'dialog' ).getByText( 'Test sent' ) ).toBeVisible();
	const inbox = await ( await page.request.get( `${ siteInfo().inboxUrl }/api/email` ) ).json();
	expect( inbox.find( ( { to } ) => to[ 0 ].address === 'coupon@example.test' ).text ).toMatch(
		/^Hi <b>pasted<\/b>\s+Your code: GROW-[\dA-F]{6}/
	);
} );

test( 'exports for a provider, says what one cannot take, and passes an add-on’s condition on', async ( { page } ) => {
	const id = await begin(
		page,
		paragraph( 'Hi {{ recipient.first_name }}', when( rule( 'recipient.plan', 'is', 'gold' ) ) ) +
			paragraph( 'Segment text' )
	);
	await canvas( page ).getByText( 'Segment text' ).click();
	await page.getByRole( 'tab', { name: 'Block' } ).click();
	await press( page, 'Display condition' );
	page.once( 'dialog', ( prompt ) => prompt.accept( 'north' ) );
	await press( page, 'Shop segment' );
	await save( page );
	expect( message( id, {} ) ).toContain( 'core/paragraph: The condition “Segment north”' );

	const preview = await openPreview( page );
	const exportFor = async ( name ) => {
		await press( preview, 'Export' );
		await page.getByRole( 'menuitem', { name } ).click();
		return page.getByRole( 'dialog', { name: /^Export for/ } );
	};
	const cases = [
		[
			'Mailchimp',
			/\*\|IF:MMERGE5=gold\|\*[^]*Hi \*\|FNAME\|\*[^]*%IF segment == "north"%[^]*Segment text[^]*%\/IF%/,
		],
		[ 'Shop mailer', /%IF recipient.plan == "gold"%[^]*Hi %NAME%/ ],
	];
	for ( const [ name, expected ] of cases ) {
		const dialog = await exportFor( name );
		await expect( dialog.getByRole( 'textbox' ) ).toHaveValue( expected );
		await press( dialog, 'Close' );
	}
	await expect( await exportFor( 'Handlebars' ) ).toContainText(
		'core/paragraph: Cannot be exported for Handlebars'
	);
} );

test( 'a new email outlasts a reload', EXTENDED, async ( { page } ) => {
	await page.goto( NEW_EMAIL );
	await page.getByRole( 'button', { name: 'Weekly letter' } ).click();
	await page.waitForURL( /post\.php\?post=\d+/ );
	await page.reload();
	await expect( canvas( page ).getByText( 'The harbour wakes up' ) ).toBeVisible();
} );
